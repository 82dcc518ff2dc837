import { type Message, message } from '#core/common';
import { readSentence, splitSentences, trailerStart } from '#core/conllu';
import { orRefusal } from '#core/edits';
import { mergeNotation, showNotation } from '#core/features/source';
import { type Columns, findFaults, type Sentence } from '#core/model';
import type { StoredDraft } from '#main/features/source/contract.js';
import type { SentenceView } from '#main/workbench/protocol.js';

export type SourceNotation = StoredDraft['notation'];

/** Why typed text has not become part of the sentence. Its line counts from 1. */
interface Obstacle {
  readonly line: number;
  readonly message: Message;
}

export interface Reading {
  /** What the sentence would become. With obstacles, it takes the user's word to apply it. */
  readonly conllu?: string;
  readonly obstacles: readonly Obstacle[];
}

export interface Source {
  text: string;
  /** What the notation leaves out. */
  hidden: readonly string[];
  /** Why the sentence cannot be shown in the notation at all. */
  failure?: Message;
}

export function sourceOf(text: string, columns: Columns, notation: SourceNotation): Source {
  if (notation === 'conllu')
    return { text: text.slice(0, trailerStart(text)).replace(/\r\n?/g, '\n'), hidden: [] };
  const shown = orRefusal(() => showNotation(readSentence(text, columns), notation));
  if (!shown.ok) return { text: '', hidden: [], failure: shown.reason };
  return { text: shown.output.replace(/\r\n?/g, '\n').trimEnd(), hidden: shown.dropped };
}

export function interpret(
  { notation, text, base }: StoredDraft,
  columns: Columns,
  { entityDeclaration, projectLayers = {} }: Partial<SentenceView> = {},
): Reading {
  if (notation === 'conllu') return interpretConllu(text, base, columns);
  const merged = mergeNotation(
    Object.assign(readSentence(base, columns), { entityDeclaration, projectLayers }),
    notation,
    text,
  );
  if (merged.ok) return { conllu: merged.text, obstacles: [] };
  return { obstacles: [{ line: Number(merged.reason.values.line ?? 1), message: merged.reason }] };
}

/** A sentence that was broken before can be edited meanwhile: only a new flaw holds the text back. */
function interpretConllu(text: string, base: string, columns: Columns): Reading {
  const { header, texts } = splitSentences(text);
  const [first = ''] = texts;
  const sentence = readSentence(first, columns, header.split('\n').length);
  if (header.trim() !== '') {
    const reason = message('global.columns belongs to the whole file and cannot be set on a sentence.');
    return { obstacles: [{ line: 1, message: reason }] };
  }
  if (texts.length > 1) {
    const line = (header + first).split('\n').length - 1;
    return { conllu: text, obstacles: [{ line, message: message('A blank line starts another sentence.') }] };
  }
  const flaws = flawsOf(sentence);
  const isNoWorse = flaws.length <= flawsOf(readSentence(base, columns)).length;
  if (texts.length === 0 || (sentence.rows.length === 0 && !isNoWorse)) return { obstacles: flaws };
  return { conllu: text, obstacles: isNoWorse ? [] : flaws };
}

/** What a half-typed line gives rise to. A wrong head or a cycle is no such flaw, as the tree can show it. */
function flawsOf(sentence: Sentence): Obstacle[] {
  const guesses = sentence.tokens.flatMap((token) =>
    token.source?.guess ? { line: sentence.lineOf(token), message: token.source.guess } : [],
  );
  const faults = findFaults(sentence).filter(({ kind }) => kind !== 'head' && kind !== 'cycle');
  return [...guesses, ...faults].sort((a, b) => a.line - b.line);
}
