import { cellOf } from '#core/conllu';
import { type Columns, compareFeatures, readAttributes, UNSET } from '#core/model';
import { eachVersion, type MergeVersion, prevailing, SIDES, type Three } from './conflict.js';
import { type KeyedRow, REFERENCE } from './keyed-rows.js';
import { type Edges, edgesOf, mergeEdges } from './merge-edges.js';
import { type Entry, mergeEntries } from './merge-entries.js';
import type { RowContext } from './row-context.js';

/** A merged row that has no number yet. */
export interface Draft {
  readonly key: string;
  /** The version of it that gives its kind and, for a multiword token, its extent. */
  readonly model: KeyedRow;
  /** By column, for all but those of `edges` and the ID. */
  readonly cells: ReadonlyMap<string, string>;
  readonly edges: Edges;
}

const STRUCTURE = ['ID', 'HEAD', 'DEPREL', 'DEPS'];

function cellIn({ row, misc, extra }: KeyedRow, column: string): string {
  if (Object.hasOwn(extra, column)) return extra[column] ?? UNSET;
  return column === 'MISC' || row.kind === 'stray' ? misc : cellOf(row, column);
}

export function copyRow(model: KeyedRow, columns: Columns): Draft {
  const cells = new Map(columns.map((column) => [column, cellIn(model, column)]));
  return { key: model.key, model, cells, edges: edgesOf(model) };
}

/** Merges a row that both sides have, cell by cell. `imposed` is a version whose basic edge must be taken. */
export function mergeRow(
  rows: Three<KeyedRow | undefined> & { readonly ours: KeyedRow },
  columns: Columns,
  context: RowContext,
  imposed?: MergeVersion,
): Draft {
  const { key } = rows.ours;
  const hasBase = rows.base !== undefined;
  const cells = new Map<string, string>();
  for (const field of columns) {
    if (STRUCTURE.includes(field)) continue;
    const readings = eachVersion((v) => (rows[v] ? cellIn(rows[v], field) : null));
    const side = prevailing(readings, hasBase);
    const mayBeDisputed = field === 'MISC' && context.disputed.size > 0 && readings.ours !== readings.theirs;
    if ((field === 'FEATS' || field === 'MISC') && (!side || mayBeDisputed)) {
      cells.set(field, mergeAttributes(key, field, readings, context));
    } else
      cells.set(
        field,
        readings[side ?? context.settle(key, field, { field, readings: numbered(readings, context) })] ??
          UNSET,
      );
  }
  const sizes = eachVersion((v) => (rows[v]?.row.kind === 'multiword' ? rows[v].row.words.length : 0));
  const model = rows[prevailing(sizes) ?? 'ours'] ?? rows.ours;
  return { key, model, cells, edges: mergeEdges(key, rows, context, imposed) };
}

/** Values with the numbers that their pointers have in each version. */
function numbered(values: Three<string | null | undefined>, context: RowContext): Three<string | null> {
  return eachVersion((v) => values[v]?.replace(REFERENCE, (_, to: string) => context.idIn(v, to)) ?? null);
}

/** A field that is sorted on both sides stays so. */
function mergeAttributes(
  row: string,
  field: string,
  cells: Three<string | null>,
  context: RowContext,
): string {
  const lists = eachVersion((version) =>
    readAttributes(cells[version] ?? UNSET).map(({ key, value }): Entry => {
      const text = value === null ? key : `${key}=${value}`;
      return { key, value: value ?? key, text };
    }),
  );
  const entries = mergeEntries(lists, cells.base !== null, (key, values, side, occurrence) => {
    const targets = SIDES.flatMap((each) => [...(values[each] ?? '').matchAll(REFERENCE)]);
    const readings = numbered(values, context);
    return (
      targets.map(([, target = '']) => context.disputed.get(target)).find(Boolean) ??
      side ??
      context.settle(row, `${field}:${key}:${occurrence}`, { field, key, readings })
    );
  });
  const orders = [(a: Entry, b: Entry) => compareFeatures(a.text, b.text), byKey];
  const order = orders.find((compare) =>
    SIDES.every((side) => lists[side].every((entry, at, all) => compare(all[at - 1] ?? entry, entry) <= 0)),
  );
  return (order ? entries.sort(order) : entries).map(({ text }) => text).join('|') || UNSET;
}

const byKey = (a: Entry, b: Entry): number => compareFeatures(a.key, b.key);
