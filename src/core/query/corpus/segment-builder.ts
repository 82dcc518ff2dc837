import { isPlainSentence } from '../../formats/conllu/plain.js';
import { readSentence } from '../../formats/conllu/read.js';
import { cellOf } from '../../formats/conllu/write.js';
import { type Columns, STANDARD_COLUMNS } from '../../model/columns.js';
import type { Sentence } from '../../model/sentence.js';
import { ROOT } from '../../model/token.js';
import { CONTINUED_TOKEN, EMPTY_NODE_TOKEN, NO_NODE, type Segment } from './segment.js';
import { utf8Encoder } from './utf8.js';
import { ENTRY_FIELDS, type Vocabularies } from './vocabularies.js';

const TAB = 0x09;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const HYPHEN = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;

const encode = utf8Encoder();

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

  readonly #anchorId: number;

  constructor(private readonly vocabularies: Vocabularies) {
    this.#anchorId = vocabularies.id.intern(ROOT.id);
  }

  addPlain(source: string): void {
    const lines = source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source;
    const text = lines.endsWith('\n') ? lines : `${lines}\n`;
    let at = 0;
    while (text[at] === '#') at = text.indexOf('\n', at) + 1;
    this.#add(text.slice(0, at), text.slice(at));
  }

  addParsed({ comments, tokens }: Sentence): void {
    const lines = tokens.map(
      (token) => `${STANDARD_COLUMNS.map((name) => cellOf(token, name)).join('\t')}\n`,
    );
    this.#add(comments.map(({ text }) => `${text}\n`).join(''), lines.join(''));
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

  /** `lines` is token lines of ten cells, each closed by a line feed, and then perhaps blank lines. */
  #add(comments: string, lines: string): void {
    this.#comments.push(comments);
    this.#commentStarts.push(this.#commentStarts.at(-1)! + comments.length);
    const anchor = this.#id.length;
    this.#id.push(this.#anchorId);
    for (const column of [this.#entry, this.#head, this.#deprel, this.#deps, this.#misc, this.#token])
      column.push(0);

    const bytes = encode(lines);
    const emptyNodes = this.#addWords(bytes);
    this.#ends.push(this.#id.length);
    this.#findParents(anchor);
    for (const at of emptyNodes) {
      this.#addNode(bytes, at, this.vocabularies.token.intern(EMPTY_NODE_TOKEN));
      this.#parent.push(NO_NODE);
    }
    this.#starts.push(this.#id.length);
  }

  /** Returns where the lines of empty nodes start. */
  #addWords(bytes: Uint8Array): number[] {
    const { token: tokens } = this.vocabularies;
    const emptyNodes: number[] = [];
    let token = 0;
    let coveredUntil = 0;
    for (let at = 0; at < bytes.length && bytes[at]! > SPACE;) {
      let mark = at;
      while (isDigit(bytes[mark]!)) mark++;
      if (bytes[mark] !== HYPHEN && bytes[mark] !== DOT) {
        if (token !== 0 && numberAt(bytes, at) > coveredUntil) token = 0;
        at = this.#addNode(bytes, at, token);
        if (token !== 0) token = tokens.intern(CONTINUED_TOKEN);
        continue;
      }
      if (bytes[mark] === DOT) emptyNodes.push(at);
      else {
        token = tokens.internBytes(bytes, cellEnd(bytes, mark) + 1, bytes.indexOf(LINE_FEED, at));
        coveredUntil = numberAt(bytes, mark + 1);
      }
      at = bytes.indexOf(LINE_FEED, at) + 1;
    }
    return emptyNodes;
  }

  /** Returns where the next line starts. */
  #addNode(bytes: Uint8Array, start: number, token: number): number {
    const { id, entry, deprel, deps, misc } = this.vocabularies;
    const idEnd = cellEnd(bytes, start);
    let entryEnd = idEnd;
    for (let field = 0; field < ENTRY_FIELDS.length; field++) entryEnd = cellEnd(bytes, entryEnd + 1);
    const headEnd = cellEnd(bytes, entryEnd + 1);
    const deprelEnd = cellEnd(bytes, headEnd + 1);
    const depsEnd = cellEnd(bytes, deprelEnd + 1);
    const miscEnd = cellEnd(bytes, depsEnd + 1);
    this.#id.push(id.internBytes(bytes, start, idEnd));
    this.#entry.push(entry.internBytes(bytes, idEnd + 1, entryEnd));
    this.#head.push(id.internBytes(bytes, entryEnd + 1, headEnd));
    this.#deprel.push(deprel.internBytes(bytes, headEnd + 1, deprelEnd));
    this.#deps.push(deps.internBytes(bytes, deprelEnd + 1, depsEnd));
    this.#misc.push(misc.internBytes(bytes, depsEnd + 1, miscEnd));
    this.#token.push(token);
    return miscEnd + 1;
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

function cellEnd(bytes: Uint8Array, start: number): number {
  let at = start;
  while (at < bytes.length && bytes[at] !== TAB && bytes[at] !== LINE_FEED) at++;
  return at;
}

function numberAt(bytes: Uint8Array, start: number): number {
  let number = 0;
  for (let at = start; isDigit(bytes[at]!); at++) number = number * 10 + bytes[at]! - ZERO;
  return number;
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}
