import { viewOf } from '#core/common';
import { cellOf, isPlainSentence, readSentence } from '#core/conllu';
import { mayHaveSpans } from '#core/layers';
import { type Columns, ROOT, type Sentence, STANDARD_COLUMNS } from '#core/model';
import { entityDeclarationOf, layerColumn } from './layer-column.js';
import { CONTINUED_TOKEN, EMPTY_NODE_TOKEN, NO_NODE, type Segment } from './segment.js';
import { utf8Encoder } from './utf8.js';
import { ENTRY_FIELDS, type Vocabularies } from './vocabularies.js';

const TAB = 0x09;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const HYPHEN = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;

const TABS_PER_LINE = 9;

const encode = utf8Encoder();

const NODE_COLUMNS = ['id', 'entry', 'head', 'deprel', 'deps', 'misc', 'token', 'parent'] as const;

/** The nodes of the segment that is being built. Its memory serves every segment in turn. */
const nodes = Object.fromEntries(NODE_COLUMNS.map((name) => [name, new Int32Array(0)])) as Record<
  (typeof NODE_COLUMNS)[number],
  Int32Array
>;

function makeRoom(nodeCount: number): void {
  if (nodeCount <= nodes.id.length) return;
  for (const name of NODE_COLUMNS) {
    const larger = new Int32Array(Math.ceil(2 * nodeCount));
    larger.set(nodes[name]);
    nodes[name] = larger;
  }
}

/**
 * Indexes sentences given as CoNLL-U. Only those with layers, or that cannot simply be cut at their tabs, are parsed.
 * `previous` is the segment before them in their file.
 */
export function indexTexts(
  vocabularies: Vocabularies,
  texts: readonly string[],
  columns: Columns,
  previous?: Segment,
): Segment {
  const builder = new SegmentBuilder(vocabularies);
  const parsed = new Map<number, Sentence>();
  texts.forEach((text, place) => {
    if (columns === STANDARD_COLUMNS && isPlainSentence(text, columns)) return builder.addPlain(text);
    const sentence = readSentence(text, columns);
    parsed.set(place, sentence);
    builder.addParsed(sentence);
  });
  const segment = builder.finish(previous?.lastDeclaration ?? '');
  if (!vocabularies.needsLayers(columns)) return segment;
  const sentenceAt = (place: number): Sentence | undefined =>
    parsed.get(place) ?? (mayHaveSpans(texts[place]!) ? readSentence(texts[place]!, columns) : undefined);
  return { ...segment, layer: layerColumn(vocabularies, segment, sentenceAt) };
}

export function indexSentence(vocabularies: Vocabularies, sentence: Sentence): Segment {
  const builder = new SegmentBuilder(vocabularies);
  builder.addParsed(sentence);
  const segment = builder.finish('');
  if (!vocabularies.needsLayers(sentence.columns)) return segment;
  return { ...segment, layer: layerColumn(vocabularies, segment, () => sentence) };
}

class SegmentBuilder {
  #size = 0;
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

  finish(inheritedDeclaration: string): Segment {
    const segment = {
      id: nodes.id.slice(0, this.#size),
      entry: nodes.entry.slice(0, this.#size),
      head: nodes.head.slice(0, this.#size),
      deprel: nodes.deprel.slice(0, this.#size),
      deps: nodes.deps.slice(0, this.#size),
      misc: nodes.misc.slice(0, this.#size),
      token: nodes.token.slice(0, this.#size),
      layer: new Int32Array(0),
      parent: nodes.parent.slice(0, this.#size),
      starts: new Int32Array(this.#starts),
      ends: new Int32Array(this.#ends),
      comments: this.#comments.join(''),
      commentStarts: new Int32Array(this.#commentStarts),
      inheritedDeclaration,
      lastDeclaration: '',
    };
    segment.lastDeclaration = entityDeclarationOf(segment, this.#ends.length - 1);
    return segment;
  }

  /** `lines` is token lines of ten cells, each closed by a line feed, and then perhaps blank lines. */
  #add(comments: string, lines: string): void {
    this.#comments.push(comments);
    this.#commentStarts.push(this.#commentStarts.at(-1)! + comments.length);
    const anchor = this.#size++;
    makeRoom(this.#size + lines.length / TABS_PER_LINE);
    for (const name of NODE_COLUMNS) nodes[name][anchor] = 0;
    nodes.id[anchor] = this.#anchorId;

    const bytes = encode(lines);
    const view = viewOf(bytes);
    const emptyNodes = this.#addWords(bytes, view);
    this.#ends.push(this.#size);
    this.#findParents(anchor);
    for (const at of emptyNodes) {
      this.#addNode(view, at, this.vocabularies.token.intern(EMPTY_NODE_TOKEN));
      nodes.parent[this.#size - 1] = NO_NODE;
    }
    this.#starts.push(this.#size);
  }

  /** Returns where the lines of empty nodes start. */
  #addWords(bytes: Uint8Array, view: DataView): number[] {
    const { token: tokens } = this.vocabularies;
    const emptyNodes: number[] = [];
    let token = 0;
    let coveredUntil = 0;
    for (let at = 0; at < bytes.length && bytes[at]! > SPACE;) {
      let mark = at;
      while (isDigit(bytes[mark]!)) mark++;
      if (bytes[mark] !== HYPHEN && bytes[mark] !== DOT) {
        if (token !== 0 && numberAt(bytes, at) > coveredUntil) token = 0;
        at = this.#addNode(view, at, token);
        if (token !== 0) token = tokens.intern(CONTINUED_TOKEN);
        continue;
      }
      if (bytes[mark] === DOT) emptyNodes.push(at);
      else {
        token = tokens.internBytes(view, cellEnd(view, mark) + 1, bytes.indexOf(LINE_FEED, at));
        coveredUntil = numberAt(bytes, mark + 1);
      }
      at = bytes.indexOf(LINE_FEED, at) + 1;
    }
    return emptyNodes;
  }

  /** Returns where the next line starts. */
  #addNode(bytes: DataView, start: number, token: number): number {
    const { id, entry, deprel, deps, misc } = this.vocabularies;
    const idEnd = cellEnd(bytes, start);
    let entryEnd = idEnd;
    for (let field = 0; field < ENTRY_FIELDS.length; field++) entryEnd = cellEnd(bytes, entryEnd + 1);
    const headEnd = cellEnd(bytes, entryEnd + 1);
    const deprelEnd = cellEnd(bytes, headEnd + 1);
    const depsEnd = cellEnd(bytes, deprelEnd + 1);
    const miscEnd = cellEnd(bytes, depsEnd + 1);
    const node = this.#size++;
    nodes.id[node] = id.internBytes(bytes, start, idEnd);
    nodes.entry[node] = entry.internBytes(bytes, idEnd + 1, entryEnd);
    nodes.head[node] = id.internBytes(bytes, entryEnd + 1, headEnd);
    nodes.deprel[node] = deprel.internBytes(bytes, headEnd + 1, deprelEnd);
    nodes.deps[node] = deps.internBytes(bytes, deprelEnd + 1, depsEnd);
    nodes.misc[node] = misc.internBytes(bytes, depsEnd + 1, miscEnd);
    nodes.token[node] = token;
    return miscEnd + 1;
  }

  /** Of two words with one ID, the first is meant. */
  #findParents(anchor: number): void {
    const nodeWithId = this.#nodeWithId;
    const end = this.#size;
    while (nodeWithId.length < this.vocabularies.id.texts.length) nodeWithId.push(NO_NODE);
    for (let node = end - 1; node >= anchor; node--) nodeWithId[nodes.id[node]!] = node;
    for (let node = anchor; node < end; node++) {
      const head = nodes.head[node]!;
      nodes.parent[node] = head !== 0 && nodeWithId[head]! >= anchor ? nodeWithId[head]! : NO_NODE;
    }
  }
}

function cellEnd(bytes: DataView, start: number): number {
  const length = bytes.byteLength;
  let at = start;
  // Skips four bytes at once while none is as low as a line feed.
  for (; at + 4 <= length; at += 4) {
    const four = bytes.getInt32(at, true);
    const low = (four - 0x0b0b0b0b) & ~four & 0x80808080;
    if (low === 0) continue;
    at += (31 - Math.clz32(low & -low)) >> 3;
    break;
  }
  while (at < length && bytes.getUint8(at) !== TAB && bytes.getUint8(at) !== LINE_FEED) at++;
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
