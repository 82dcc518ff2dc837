import { isPlainSentence } from '../../formats/conllu/plain.js';
import { readSentence } from '../../formats/conllu/read.js';
import { cellOf } from '../../formats/conllu/write.js';
import { UNSET } from '../../model/attributes.js';
import { type Columns, STANDARD_COLUMNS } from '../../model/columns.js';
import type { Sentence } from '../../model/sentence.js';
import { ROOT } from '../../model/token.js';
import { EMPTY_NODE_TOKEN, NO_NODE, type Segment } from './segment.js';
import type { Vocabularies } from './vocabulary.js';

/** Indexes sentences given as CoNLL-U. Only those that cannot simply be cut at their tabs are parsed. */
export function indexTexts(vocabularies: Vocabularies, texts: readonly string[], columns: Columns): Segment {
  const builder = new SegmentBuilder(vocabularies);
  for (const text of texts) {
    if (columns === STANDARD_COLUMNS && isPlainSentence(text, columns)) builder.addPlain(text);
    else builder.addParsed(readSentence(text, columns));
  }
  return builder.finish();
}

export function indexSentence(vocabularies: Vocabularies, sentence: Sentence): Segment {
  const builder = new SegmentBuilder(vocabularies);
  builder.addParsed(sentence);
  return builder.finish();
}

class SegmentBuilder {
  readonly #id: number[] = [];
  readonly #entry: number[] = [];
  readonly #head: number[] = [];
  readonly #deprel: number[] = [];
  readonly #deps: number[] = [];
  readonly #misc: number[] = [];
  readonly #token: number[] = [];
  readonly #parent: number[] = [];
  readonly #starts = [0];
  readonly #ends: number[] = [];
  readonly #comments: string[] = [];
  readonly #commentStarts = [0];
  /** By the number of an ID: its word, if that lies in the current sentence. */
  readonly #nodeWithId: number[] = [];

  constructor(private readonly vocabularies: Vocabularies) {}

  addPlain(source: string): void {
    const lines = source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source;
    const text = lines.endsWith('\n') ? lines : `${lines}\n`;
    let at = 0;
    while (text[at] === '#') at = text.indexOf('\n', at) + 1;
    this.#add(text.slice(0, at), text, at);
  }

  addParsed({ comments, tokens }: Sentence): void {
    const lines = tokens.map(
      (token) => `${STANDARD_COLUMNS.map((name) => cellOf(token, name)).join('\t')}\n`,
    );
    this.#add(comments.map(({ text }) => `${text}\n`).join(''), lines.join(''), 0);
  }

  finish(): Segment {
    return {
      id: new Int32Array(this.#id),
      entry: new Int32Array(this.#entry),
      head: new Int32Array(this.#head),
      deprel: new Int32Array(this.#deprel),
      deps: new Int32Array(this.#deps),
      misc: new Int32Array(this.#misc),
      token: new Int32Array(this.#token),
      parent: new Int32Array(this.#parent),
      starts: new Int32Array(this.#starts),
      ends: new Int32Array(this.#ends),
      comments: this.#comments.join(''),
      commentStarts: new Int32Array(this.#commentStarts),
    };
  }

  /** From `start` on, the text is token lines of ten cells, each closed by a line feed, and then blank lines. */
  #add(comments: string, text: string, start: number): void {
    this.#comments.push(comments);
    this.#commentStarts.push(this.#commentStarts.at(-1)! + comments.length);
    const anchor = this.#id.length;
    this.#id.push(this.vocabularies.id.intern(ROOT.id));
    for (const column of [this.#entry, this.#head, this.#deprel, this.#deps, this.#misc, this.#token])
      column.push(0);

    const emptyNodes = this.#addWords(text, start);
    this.#ends.push(this.#id.length);
    this.#findParents(anchor);
    for (const at of emptyNodes) {
      this.#addNode(text, at, EMPTY_NODE_TOKEN);
      this.#parent.push(NO_NODE);
    }
    this.#starts.push(this.#id.length);
  }

  /** Returns where the lines of empty nodes start. */
  #addWords(text: string, start: number): number[] {
    const emptyNodes: number[] = [];
    let surface = '';
    let coveredUntil = 0;
    for (let at = start; text.charCodeAt(at) > SPACE;) {
      let mark = at;
      while (isDigit(text.charCodeAt(mark))) mark++;
      if (text[mark] === '-') {
        const [range = '', form = ''] = text.slice(mark + 1).split('\t', 2);
        [surface, coveredUntil] = [form, Number(range)];
      } else if (text[mark] === '.') {
        emptyNodes.push(at);
      } else {
        if (surface && Number(text.slice(at, mark)) > coveredUntil) surface = '';
        at = this.#addNode(text, at, surface);
        surface &&= UNSET;
        continue;
      }
      at = text.indexOf('\n', at) + 1;
    }
    return emptyNodes;
  }

  /** Returns where the next line starts. */
  #addNode(text: string, start: number, token: string): number {
    const { vocabularies } = this;
    const idEnd = text.indexOf('\t', start);
    let entryEnd = idEnd;
    for (let field = 0; field < 5; field++) entryEnd = text.indexOf('\t', entryEnd + 1);
    const headEnd = text.indexOf('\t', entryEnd + 1);
    const deprelEnd = text.indexOf('\t', headEnd + 1);
    const depsEnd = text.indexOf('\t', deprelEnd + 1);
    const lineEnd = text.indexOf('\n', depsEnd);
    this.#id.push(vocabularies.id.intern(text.slice(start, idEnd)));
    this.#entry.push(vocabularies.entry.intern(text.slice(idEnd + 1, entryEnd)));
    this.#head.push(vocabularies.id.intern(text.slice(entryEnd + 1, headEnd)));
    this.#deprel.push(vocabularies.deprel.intern(text.slice(headEnd + 1, deprelEnd)));
    this.#deps.push(vocabularies.deps.intern(text.slice(deprelEnd + 1, depsEnd)));
    this.#misc.push(vocabularies.misc.intern(text.slice(depsEnd + 1, lineEnd)));
    this.#token.push(token ? vocabularies.token.intern(token) : 0);
    return lineEnd + 1;
  }

  /** Of two words with one ID, the first is meant. */
  #findParents(anchor: number): void {
    const nodeWithId = this.#nodeWithId;
    const end = this.#id.length;
    while (nodeWithId.length < this.vocabularies.id.texts.length) nodeWithId.push(NO_NODE);
    for (let node = end - 1; node >= anchor; node--) nodeWithId[this.#id[node]!] = node;
    for (let node = anchor; node < end; node++) {
      const head = this.#head[node]!;
      this.#parent.push(head !== 0 && nodeWithId[head]! >= anchor ? nodeWithId[head]! : NO_NODE);
    }
  }
}

const SPACE = 0x20;

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}
