import type { Command } from 'commander';
import type { CutOptions } from '#core/edits';

/** What the flags for plain text give. */
export interface TextOptions {
  readonly from?: string;
  readonly lang?: string;
  readonly sentencePerLine?: boolean;
  readonly pretokenized?: boolean;
}

/** Adds the flags by which every command cuts plain text. */
export function withTextOptions(command: Command): Command {
  return command
    .option('--sentence-per-line', 'each line is one sentence')
    .option('--pretokenized', 'each line is one sentence, and spaces alone part its words');
}

export function cutOptions({ lang, sentencePerLine, pretokenized }: TextOptions): CutOptions {
  return { language: lang, sentencePerLine, pretokenized };
}
