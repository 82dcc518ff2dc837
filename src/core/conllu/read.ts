import { message } from '#core/common';
import {
  type Columns,
  type Comment,
  EmptyNode,
  type EnhancedEdge,
  extraColumns,
  MultiwordToken,
  type Node,
  ROOT,
  type Row,
  Sentence,
  STANDARD_COLUMNS,
  type Token,
  UNSET,
  Word,
} from '#core/model';
import { type CellReading, readCells } from './cells.js';
import { continuesComment, readComment, wrappedComment } from './comments.js';
import { GUESSES } from './guesses.js';
import { lineEndOf, trailerStart } from './lines.js';
import { isPlainSentence } from './plain.js';

const MOST_WRAPPED_LINES = 100;

interface Links {
  readonly token: Token;
  readonly head: string;
  readonly deps: string;
}

interface Context {
  readonly sentenceText: string;
  readonly columns: Columns;
  readonly isPlain: boolean;
  readonly links: Links[];
}

/** Reads one sentence that starts on `line` of its file. It never fails: `findFaults` tells what is broken. */
export function readSentence(text: string, columns: Columns = STANDARD_COLUMNS, line = 1): Sentence {
  const end = trailerStart(text);
  const lineEnd = lineEndOf(text);
  const parts = end === 0 ? [] : text.slice(0, end).split(/(\r\n|\n|\r)/);
  const comments: Comment[] = [];
  const rows: Row[] = [];
  const links: Links[] = [];
  const context = { sentenceText: text, columns, isPlain: isPlainSentence(text, columns), links };

  for (let at = 0; at < parts.length; at += 2) {
    const content = parts[at] ?? '';
    const ownEnd = parts[at + 1] ?? lineEnd;
    const comment = rows.length === 0 && readComment(content, ownEnd, line + at / 2);
    const above = rows.length === 0 && !context.isPlain && comments.at(-1);
    const following = (): string[] => parts.slice(at + 2, at + 2 * MOST_WRAPPED_LINES);
    if (comment) comments.push(comment);
    else if (above && continuesComment(above, content, following))
      comments[comments.length - 1] = wrappedComment(above, content, ownEnd, line + at / 2);
    else rows.push(readRow(content, ownEnd, line + at / 2, context));
  }

  const sentence = new Sentence(rows, columns);
  resolve(sentence, links);
  return Object.assign(sentence, { comments, line, lineEnd, trailer: text.slice(end) });
}

function readRow(text: string, lineEnd: string, line: number, context: Context): Row {
  const { sentenceText, columns, isPlain, links } = context;
  if (text.startsWith('#')) {
    return { kind: 'stray', text, lineEnd, reason: message('A comment must come before the first word.') };
  }
  const reading: CellReading = isPlain ? { cells: text.split('\t') } : readCells(text, columns, sentenceText);
  if (!reading.cells) return { kind: 'stray', text, lineEnd, reason: reading.reason };

  const { cells } = reading;
  const guess = reading.guess && GUESSES[reading.guess](line);
  const isStandard = columns === STANDARD_COLUMNS;
  const fields = isStandard ? cells : STANDARD_COLUMNS.map((name) => cells[columns.indexOf(name)]);
  // A Plus file without an ID column holds words alone, numbered by position.
  const id = fields[0] ?? `${links.length + 1}`;
  const token = createToken(id, fields[1] ?? UNSET);
  if (!token) {
    const reason = message('"{{id}}" is not an ID such as 5, 2-3 or 5.1.', { id });
    return { kind: 'stray', text, lineEnd, reason };
  }
  token.id = id;
  token.lemma = fields[2] ?? UNSET;
  token.upos = fields[3] ?? UNSET;
  token.xpos = fields[4] ?? UNSET;
  token.feats = fields[5] ?? UNSET;
  token.deprel = fields[7] ?? UNSET;
  token.misc = fields[9] ?? UNSET;
  if (!isStandard) {
    const extra = extraColumns(columns).map((name) => [name, cells[columns.indexOf(name)] ?? UNSET] as const);
    token.extra = Object.fromEntries(extra);
  }
  if (cells.length > columns.length) token.surplus = cells.slice(columns.length);
  token.source = { text, lineEnd, cells: guess ? cells.join('\t') : text, guess };
  links.push({ token, head: fields[6] ?? UNSET, deps: fields[8] ?? UNSET });
  return token;
}

function createToken(id: string, form: string): Token | undefined {
  if (/^\d+$/.test(id)) return new Word(form);
  if (/^\d+-\d+$/.test(id)) return new MultiwordToken(form);
  return /^\d+\.\d+$/.test(id) ? new EmptyNode(form) : undefined;
}

function resolve(sentence: Sentence, links: readonly Links[]): void {
  const nodes = new Map<string, Node>();
  for (const { token } of links) {
    if (token.kind !== 'multiword' && !nodes.has(token.id)) nodes.set(token.id, token);
  }
  const find = (id: string): EnhancedEdge['head'] =>
    id === ROOT.id ? ROOT : (nodes.get(id) ?? { kind: 'unresolved', id });
  const readEdge = (item: string): EnhancedEdge => {
    const colon = item.indexOf(':');
    return colon < 0 || colon === item.length - 1
      ? { head: { kind: 'unresolved', id: item }, deprel: '' }
      : { head: find(item.slice(0, colon)), deprel: item.slice(colon + 1) };
  };

  for (const { token, head, deps } of links) {
    if (head !== UNSET) {
      const found = find(head);
      token.head = found.kind === 'empty' ? { kind: 'unresolved', id: head } : found;
    }
    if (deps !== UNSET) token.deps = deps.split('|').map(readEdge);
    if (token.kind === 'multiword') {
      const [first = 0, last = 0] = token.id.split('-').map(Number);
      token.words = sentence.words.filter((word) => Number(word.id) >= first && Number(word.id) <= last);
    }
  }
}
