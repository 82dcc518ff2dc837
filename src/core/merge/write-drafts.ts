import { readAttributes, type Row, UNSET, writeAttributes } from '#core/model';
import { eachVersion, preferred, type Three, VERSIONS } from './conflict.js';
import { type KeyedVersion, REFERENCE } from './keyed-rows.js';
import type { Draft } from './merge-row.js';

/** A line, and its line end where it was read with one. */
export type MergedLine = readonly [text: string, lineEnd: string | undefined];

/** The ID of each row, by its key. */
export function numberDrafts(drafts: readonly Draft[], keepsIds: boolean): Map<string, string> {
  let [wordCount, emptyCount] = [0, 0];
  const idOf = (row: Row): string => {
    if (row.kind === 'stray') return UNSET;
    if (keepsIds) return row.id;
    if (row.kind === 'multiword') return `${wordCount + 1}-${wordCount + row.words.length}`;
    if (row.kind === 'empty') return `${wordCount}.${++emptyCount}`;
    emptyCount = 0;
    return `${++wordCount}`;
  };
  return new Map(drafts.map(({ key, model }) => [key, idOf(model.row)]));
}

/** A row that has the cells that it has in some version is written as it stands there. */
export function writeDrafts(
  drafts: readonly Draft[],
  ids: ReadonlyMap<string, string>,
  versions: Three<KeyedVersion>,
): MergedLine[] {
  const { columns } = versions.ours.sentence;
  return drafts.map((draft) => {
    const { row } = draft.model;
    if (row.kind === 'stray') return [row.text, row.lineEnd];
    const cells = columns.map((column) => writeCell(draft, column, ids)).join('\t');
    const sources = eachVersion((version) => {
      const own = versions[version].byKey.get(draft.key)?.row;
      return own?.kind === 'stray' ? undefined : own?.source;
    });
    const fitting = VERSIONS.flatMap((v) =>
      v !== 'base' && sources[v]?.cells === cells ? sources[v].text : [],
    );
    const changed = fitting.find((text) => text !== sources.base?.text);
    return [changed ?? fitting[0] ?? cells, preferred(eachVersion((v) => sources[v]?.lineEnd))];
  });
}

function writeCell({ key, cells, edges }: Draft, column: string, ids: ReadonlyMap<string, string>): string {
  const idOf = (head: string): string => ids.get(head) ?? head;
  switch (column) {
    case 'ID':
      return idOf(key);
    case 'HEAD':
      return idOf(edges.head);
    case 'DEPREL':
      return edges.deprel;
    case 'DEPS': {
      const items = edges.deps.map(({ head, deprel }) => (deprel ? `${idOf(head)}:${deprel}` : idOf(head)));
      return (edges.needsSorting ? [...new Set(items)].sort(compareEdges) : items).join('|') || UNSET;
    }
    case 'MISC':
      return writeMisc(cells.get(column) ?? UNSET, ids);
    default: {
      const cell = cells.get(column) ?? UNSET;
      return cell.includes('\t') ? withoutLost(numbered(cell, ids)) || UNSET : cell;
    }
  }
}

function compareEdges(a: string, b: string): number {
  const place = (edge: string): number[] => (edge.split(':', 1)[0] ?? '').split('.').map(Number);
  const [[aWord = 0, aEmpty = 0], [bWord = 0, bEmpty = 0]] = [place(a), place(b)];
  return aWord - bWord || aEmpty - bEmpty || (a < b ? -1 : 1);
}

/** A reference to a word that is not there leaves a tab. */
const numbered = (cell: string, ids: ReadonlyMap<string, string>): string =>
  cell.replace(REFERENCE, (_, key: string) => ids.get(key) ?? '\t');

/** Such a pointer is dropped, as on deleting its word. */
const withoutLost = (value: string): string =>
  value
    .split(',')
    .filter((item) => !item.includes('\t'))
    .join(',');

function writeMisc(misc: string, ids: ReadonlyMap<string, string>): string {
  if (!misc.includes('\t')) return misc;
  return writeAttributes(
    readAttributes(numbered(misc, ids)).flatMap(({ key, value }) => {
      if (!value?.includes('\t')) return { key, value };
      return withoutLost(value) ? { key, value: withoutLost(value) } : [];
    }),
  );
}
