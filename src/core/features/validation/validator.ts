import { columnsOf, countLineEnds, sentenceIdOf, splitSentences } from '#core/conllu';
import { RunningPrecedents } from './coreference/precedents.js';
import type { Finding, Report } from './finding.js';
import type { ValidationOptions } from './rulebook.js';
import { checkFileStart, type FileStart } from './rules/file-start.js';
import { needsFeatures, TreebankRules } from './rules/treebank.js';
import { SentenceChecker } from './sentence-checker.js';

export interface TreebankFinding extends Finding {
  readonly file: string;
  /** The `sent_id`, where there is one. */
  readonly sentence: string | null;
}

/** Validates a treebank of any size, a sentence at a time. Its files are given one after the other. */
export class Validator {
  readonly #rules = new TreebankRules();
  readonly #precedents = new RunningPrecedents();
  #checker: SentenceChecker;
  #file = '';
  #line = 1;
  #found: TreebankFinding[] = [];
  #awaitingFeatures: TreebankFinding[] = [];

  constructor(private readonly options: ValidationOptions = {}) {
    this.#checker = new SentenceChecker(options);
  }

  startFile(file: string, start: FileStart): void {
    this.#checker = new SentenceChecker(this.options, columnsOf(start.header));
    this.#file = file;
    this.#line = 1;
    this.#rules.startFile();
    checkFileStart(start, this.#reportIn(''));
    this.#line += countLineEnds(start.header);
  }

  /** `text` is the next sentence as the file has it, with its blank lines. */
  add(text: string): void {
    const { findings, facts } = this.options.coref
      ? this.#precedents.add(this.#checker.headingOf(text), () => this.#checker.check(text, this.#precedents))
      : this.#checker.check(text);
    this.#rules.add(facts, this.#reportIn(text));
    if (this.#rules.hasFeatures && this.#awaitingFeatures.length > 0) {
      this.#found = this.#awaitingFeatures.splice(0).concat(this.#found);
    }
    for (const finding of findings) {
      const list =
        needsFeatures(finding.code) && !this.#rules.hasFeatures ? this.#awaitingFeatures : this.#found;
      list.push(locate(finding, this.#file, this.#line, text));
    }
    this.#line += countLineEnds(text);
  }

  /** To be called after the last sentence, for the rules about the treebank as a whole. */
  end(): void {
    this.#rules.end();
  }

  /** The findings since the last call. */
  take(): TreebankFinding[] {
    return this.#found.splice(0).sort((a, b) => (a.file === b.file ? a.line - b.line : 0));
  }

  #reportIn(text: string): Report {
    const [file, firstLine] = [this.#file, this.#line];
    return this.#checker.rulebook.reportTo((finding) =>
      this.#found.push(locate(finding, file, firstLine, text)),
    );
  }
}

function locate(finding: Finding, file: string, firstLine: number, text: string): TreebankFinding {
  return { ...finding, file, line: firstLine + finding.line, sentence: sentenceIdOf(text) || null };
}

/** The findings of a CoNLL-U text, by line. They carry the codes of UD's own validator. */
export function validateConllu(
  conllu: string,
  options: ValidationOptions = {},
  file = '',
): TreebankFinding[] {
  const hasBom = conllu.startsWith('\uFEFF');
  const { header, texts } = splitSentences(hasBom ? conllu.slice(1) : conllu);
  const validator = new Validator(options);
  validator.startFile(file, { header, encoding: { name: 'utf-8', hasBom } });
  for (const text of texts) validator.add(text);
  validator.end();
  return validator.take();
}
