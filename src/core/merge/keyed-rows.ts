import { readPointers } from '#core/layers';
import { type EnhancedEdge, type Row, type Sentence, withAttribute } from '#core/model';
import { formOf, matchRows } from './match-rows.js';

export interface KeyedEdge {
  readonly head: string;
  readonly deprel: string;
}

/**
 * A row that is known by a key, the same in every version, instead of by its number. A head is such a key, or else
 * what the file has there: `0`, `_`, or a number that names no word.
 */
export interface KeyedRow {
  readonly key: string;
  readonly row: Row;
  /** Where it stands in the base: 2n + 1 is its row n, and 2n the gap before that row. */
  readonly place: number;
  readonly head: string;
  readonly deps: readonly KeyedEdge[];
  /** With each number of a word replaced by its key between tabs. */
  readonly misc: string;
  /** The CoNLL-U Plus columns, likewise. */
  readonly extra: Readonly<Record<string, string>>;
}

/** The first and the last place of a stretch of the base. */
type Span = readonly [first: number, last: number];

export interface KeyedVersion {
  readonly sentence: Sentence;
  readonly rows: readonly KeyedRow[];
  readonly byKey: ReadonlyMap<string, KeyedRow>;
  /** Where it cuts the text into other tokens than the base does. */
  readonly recut: readonly Span[];
}

export const isRowKey = (head: string): boolean => head.startsWith('\n');
export const REFERENCE = /\t([^\t]*)\t/g;

/** The keys of the words that a row's pointers name. */
export const referencesOf = ({ misc, extra }: KeyedRow): string[] =>
  [misc, ...Object.values(extra)].flatMap((cell) =>
    cell.includes('	') ? [...cell.matchAll(REFERENCE)].map(([, key = '']) => key) : [],
  );

export function keyRows(base: Sentence, sentence: Sentence): KeyedVersion {
  const { rows } = sentence;
  const matches = matchRows(base.rows, rows);
  const { places, recut } = locate(base.rows, rows, matches);
  const keys = new Map<Row | EnhancedEdge['head'], string>();
  rows.forEach((row, at) => {
    const place = places[at] ?? 0;
    // A word that both sides add at one place gets one key.
    const novelty =
      matches[at] === undefined ? `+${at - places.indexOf(place)}${row.kind} ${formOf(row)}` : '';
    keys.set(row, `\n${place}${novelty.replaceAll('\t', ' ')}`);
  });
  const keyOf = (node: EnhancedEdge['head']): string => keys.get(node) ?? node.id;
  const miscs = new Map<Row, string>();
  const extras = new Map<Row, Record<string, string>>();
  for (const { token, layer, items } of readPointers(sentence)) {
    const keyed = items.map(({ text, id, sentenceId = sentence.id }) => {
      const target = sentenceId === sentence.id && sentence.nodes.find((node) => node.id === id);
      return target ? `\t${keyOf(target)}\t${text.slice(target.id.length)}` : text;
    });
    if (Object.hasOwn(token.extra, layer.key))
      extras.set(token, { ...token.extra, ...extras.get(token), [layer.key]: keyed.join(',') });
    else miscs.set(token, withAttribute(miscs.get(token) ?? token.misc, layer.key, keyed.join(',')));
  }
  const keyed = rows.map((row, at): KeyedRow => {
    const token = row.kind === 'stray' ? undefined : row;
    return {
      key: keys.get(row) ?? '',
      row,
      place: places[at] ?? 0,
      head: token?.head ? keyOf(token.head) : '_',
      deps: token?.deps.map(({ head, deprel }) => ({ head: keyOf(head), deprel })) ?? [],
      misc: miscs.get(row) ?? token?.misc ?? '_',
      extra: extras.get(row) ?? token?.extra ?? {},
    };
  });
  return { sentence, rows: keyed, byKey: new Map(keyed.map((row) => [row.key, row])), recut };
}

/** The parts of a split word share its place, so that a word inserted after it by the other side is not in their way. */
function locate(
  base: readonly Row[],
  rows: readonly Row[],
  matches: readonly (number | undefined)[],
): { places: number[]; recut: Span[] } {
  const places: number[] = [];
  const recut: Span[] = [];
  const spelling = (stretch: readonly Row[]): string => stretch.map(formOf).join('');
  for (let [at, start, baseStart] = [0, 0, 0]; at <= rows.length; at++) {
    const row = rows[at];
    const baseEnd = row ? matches[at] : base.length;
    if (baseEnd === undefined || (row && formOf(row) !== formOf(base[baseEnd] ?? row))) continue;
    const [size, paired] = [baseEnd - baseStart, matches.slice(start, at)];
    const first = size > 0 ? 2 * baseStart + 1 : 2 * baseStart;
    let place = first;
    for (const match of paired) places.push((place = match === undefined ? place : 2 * match + 1));
    const isShifted =
      size > 1 && spelling(base.slice(baseStart, baseEnd)) === spelling(rows.slice(start, at));
    if (size !== paired.length || paired.includes(undefined) || isShifted) {
      recut.push([first, Math.max(first, 2 * baseEnd - 1)]);
    }
    if (row) places.push(2 * baseEnd + 1);
    [start, baseStart] = [at + 1, baseEnd + 1];
  }
  const [before, after] = [ranges(base, (at) => 2 * at + 1), ranges(rows, (at) => places[at] ?? 0)];
  for (const [words, span] of before) if (!after.has(words)) recut.push(span);
  for (const [words, span] of after) if (!before.has(words)) recut.push(span);
  return { places, recut };
}

/** The span of each multiword token, by the places of all that it consists of. */
function ranges(rows: readonly Row[], placeOf: (at: number) => number): Map<string, Span> {
  const spans = new Map<string, Span>();
  rows.forEach((row, at) => {
    if (row.kind !== 'multiword') return;
    const places = [at, ...row.words.map((word) => rows.indexOf(word))].map(placeOf);
    spans.set(places.join(), [Math.min(...places), Math.max(...places)]);
  });
  return spans;
}
