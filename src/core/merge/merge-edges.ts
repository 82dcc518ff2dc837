import {
  eachVersion,
  type MergeVersion,
  preferred,
  prevailing,
  SIDES,
  type Three,
  VERSIONS,
} from './conflict.js';
import type { KeyedEdge, KeyedRow } from './keyed-rows.js';
import type { RowContext } from './row-context.js';

export interface Edges {
  readonly head: string;
  readonly deprel: string;
  readonly deps: readonly KeyedEdge[];
  /** False when `deps` are in an order that a version has. */
  readonly needsSorting: boolean;
}

type Rows = Three<KeyedRow | undefined>;

const deprelOf = ({ row }: KeyedRow): string => (row.kind === 'stray' ? '_' : row.deprel);
const spellEdge = ({ head, deprel }: KeyedEdge): string => `${head}\t${deprel}`;

export const edgesOf = (row: KeyedRow): Edges => ({
  head: row.head,
  deprel: deprelOf(row),
  deps: row.deps,
  needsSorting: false,
});

/** The edge of DEPS that repeats the basic one, perhaps with a case marker added to its label. */
function twinOf(row: KeyedRow): KeyedEdge | undefined {
  return row.deps.find(
    ({ head, deprel }) => head === row.head && `${deprel}:`.startsWith(`${deprelOf(row)}:`),
  );
}

/** Merges HEAD, DEPREL and DEPS of a row that both sides have. `imposed` is a version whose basic edge must be taken. */
export function mergeEdges(key: string, rows: Rows, context: RowContext, imposed?: MergeVersion): Edges {
  const read = <Value>(valueOf: (row: KeyedRow) => Value): Three<Value | undefined> =>
    eachVersion((version) => rows[version] && valueOf(rows[version]));
  const hasBase = rows.base !== undefined;
  const twins = read(twinOf);
  const isTwinned = VERSIONS.every((version) => !rows[version] || twins[version]);
  const heads = read((row) => row.head);
  const deprels = read(deprelOf);
  const markers = read((row) => (isTwinned ? twinOf(row)?.deprel.slice(deprelOf(row).length) : ''));
  const sides = [heads, deprels, markers].map((values) => prevailing(values, hasBase));

  let whole = imposed ?? SIDES.map((side) => context.disputed.get(heads[side] ?? '')).find(Boolean);
  const field = ['HEAD', 'DEPREL', 'DEPS'][sides.indexOf(undefined)];
  if (!whole && field) {
    const readings = eachVersion((v) => {
      if (!rows[v]) return null;
      const label = (field === 'DEPS' ? twins[v]?.deprel : deprels[v]) ?? '_';
      return field === 'DEPREL' ? label : `${context.idIn(v, rows[v].head)}:${label}`;
    });
    whole = context.settle(key, 'HEAD', { field, readings });
  }
  if (whole && !rows[whole]) whole = 'ours';
  const [head = '_', deprel = '_', marker = ''] = [heads, deprels, markers].map(
    (values, at) => values[whole ?? sides[at] ?? 'ours'],
  );

  const others = read((row) => row.deps.filter((edge) => !isTwinned || edge !== twinOf(row)));
  const deps: KeyedEdge[] = isTwinned ? [{ head, deprel: deprel + marker }] : [];
  for (const from of new Set(SIDES.flatMap((side) => others[side] ?? []).map((edge) => edge.head))) {
    const edges = eachVersion((v) => others[v]?.filter((edge) => edge.head === from) ?? []);
    const readings = eachVersion((v) =>
      edges[v].length > 0 ? edges[v].map((e) => e.deprel).join('|') : null,
    );
    const isBasic =
      !isTwinned && readings.ours !== readings.theirs && VERSIONS.some((v) => heads[v] === from);
    const version =
      context.disputed.get(from) ??
      (isBasic ? whole : undefined) ??
      prevailing(readings, hasBase) ??
      context.settle(key, `DEPS:${from}`, { field: 'DEPS', key: context.idIn('base', from), readings });
    deps.push(...edges[version]);
  }

  const spelled = read((row) => row.deps.map(spellEdge).join('\n'));
  const model = rows[VERSIONS.find((v) => spelled[v] === preferred(spelled)) ?? 'ours']?.deps ?? [];
  const asSet = (edges: readonly KeyedEdge[]): string => edges.map(spellEdge).sort().join('\n');
  const needsSorting = asSet(model) !== asSet(deps);
  return { head, deprel, deps: needsSorting ? deps : model, needsSorting };
}
