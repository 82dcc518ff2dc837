import { type Columns, ENTITY_DECLARATION, type Sentence, STANDARD_COLUMNS } from '#core/model';
import { countLineEnds, terminated } from './lines.js';
import { readSentence } from './read.js';
import { columnsOf, splitSentences } from './splitter.js';
import { writeSentence } from './write.js';

interface Place {
  readonly line: number;
  readonly documentId: string | undefined;
  readonly paragraphId: string | undefined;
  readonly entityDeclaration: string | undefined;
}

const BOUNDARY = /^\uFEFF?[ \t]*#[ \t]*new(doc|par)(?:[ \t]+id[ \t]*=(.*)|[ \t]*)$/gm;

/** An unchanging series of sentences, each kept as its CoNLL-U text and parsed on demand. */
export class Treebank implements Iterable<Sentence> {
  readonly columns: Columns;
  #places: Place[] | undefined;

  /** The `header` is what precedes the first sentence: blank lines and `# global.columns`. */
  constructor(
    readonly texts: readonly string[] = [],
    readonly header = '',
  ) {
    this.columns = columnsOf(header);
  }

  /** The sentences must share their columns. */
  static of(sentences: readonly Sentence[]): Treebank {
    const columns = (sentences[0]?.columns ?? STANDARD_COLUMNS).join(' ');
    const header = columns === STANDARD_COLUMNS.join(' ') ? '' : `# global.columns = ${columns}\n`;
    return new Treebank(sentences.map(writeSentence).map(terminated), header);
  }

  get length(): number {
    return this.texts.length;
  }

  /** A fresh reading of the sentence at a position, from 0. */
  sentence(index: number): Sentence | undefined {
    const text = this.texts[index];
    if (text === undefined) return undefined;
    this.#places ??= this.#locate();
    return Object.assign(readSentence(text, this.columns), this.#places[index]);
  }

  /** The position of the first sentence with this `sent_id`, or -1. */
  indexOf(sentenceId: string): number {
    return this.texts.findIndex((text) => sentenceIdOf(text) === sentenceId);
  }

  *[Symbol.iterator](): Iterator<Sentence> {
    for (let index = 0, sentence; (sentence = this.sentence(index)); index++) yield sentence;
  }

  #locate(): Place[] {
    let line = 1 + countLineEnds(this.header);
    let documentId: string | undefined;
    let paragraphId: string | undefined;
    let entityDeclaration: string | undefined;
    return this.texts.map((text) => {
      entityDeclaration = entityDeclarationIn(text) ?? entityDeclaration;
      const starts = new Map([...text.matchAll(BOUNDARY)].map(([, unit, id]) => [unit, id?.trim()]));
      if (starts.has('doc')) documentId = starts.get('doc');
      if (starts.size > 0) paragraphId = starts.get('par');
      const place = { line, documentId, paragraphId, entityDeclaration };
      line += countLineEnds(text);
      return place;
    });
  }
}

/** The `sent_id` of a sentence's text, without parsing its tokens. */
export function sentenceIdOf(text: string): string | undefined {
  return /^\uFEFF?[ \t]*#[ \t]*sent_id[ \t]*=(.*)/m.exec(text)?.[1]?.trim();
}

/** The value of a sentence's own `# global.Entity`, without parsing its tokens. */
export function entityDeclarationIn(text: string): string | undefined {
  if (!text.includes(ENTITY_DECLARATION)) return undefined;
  return /^\uFEFF?[ \t]*#[ \t]*global\.Entity[ \t]*=(.*)/m.exec(text)?.[1]?.trim() || undefined;
}

/** Reads CoNLL-U or CoNLL-U Plus. A malformed sentence is kept as it is; `findFaults` tells where. */
export function readConllu(conllu: string): Treebank {
  const { header, texts } = splitSentences(conllu);
  return new Treebank(texts, header);
}

/** The inverse of `readConllu`, character for character. */
export function writeConllu(treebank: Treebank): string {
  return treebank.header + treebank.texts.join('');
}
