import { trailerStart } from '#core/conllu';
import type { Columns } from '#core/model';
import { eachVersion, type MergeSide, prevailing, SIDES, type Three } from './conflict.js';

/** The columns that say something only together. */
const EDGES = ['HEAD', 'DEPREL', 'DEPS'];

/**
 * The commonest merge, done without parsing: the same tokens in all three versions, no cell changed by both sides, and
 * heads changed by one at most. Undefined for anything else.
 */
export function mergeCells(texts: Three<string>, columns: Columns): string | undefined {
  const lines = eachVersion((version) => texts[version].split('\n'));
  const [id, form, head] = ['ID', 'FORM', 'HEAD'].map((name) => columns.indexOf(name));
  const edges = EDGES.map((name) => columns.indexOf(name));
  if (id !== 0 || SIDES.some((side) => lines[side].length !== lines.base.length)) return undefined;
  if (/\n[ \t\r]*\n/.test(texts.base.slice(0, trailerStart(texts.base)))) return undefined;

  const [commenting, attaching] = [new Set<MergeSide>(), new Set<MergeSide>()];
  const merged: string[] = [];
  for (const [at, base] of lines.base.entries()) {
    if (lines.ours[at] === base && lines.theirs[at] === base) {
      merged.push(base);
      continue;
    }
    const line = eachVersion((version) => lines[version][at] ?? '');
    const changers = SIDES.filter((side) => line[side] !== base);
    if (Object.values(line).every((text) => text.startsWith('#'))) {
      for (const side of changers) commenting.add(side);
      merged.push(line[changers[0] ?? 'ours']);
      continue;
    }
    const cells = eachVersion((version) => line[version].split('\t'));
    const changes = (side: MergeSide, column = -1): boolean => cells[side][column] !== cells.base[column];
    if (Object.values(cells).some(({ length }) => length !== columns.length)) return undefined;
    if (SIDES.some((side) => changes(side, id) || changes(side, form))) return undefined;
    if (SIDES.every((side) => edges.some((column) => changes(side, column)))) return undefined;
    for (const side of SIDES) if (changes(side, head)) attaching.add(side);
    const own = columns.map((_, column) => {
      const side = prevailing(eachVersion((version) => cells[version][column]));
      return side && cells[side][column];
    });
    if (own.includes(undefined)) return undefined;
    merged.push(own.join('\t'));
  }
  return commenting.size > 1 || attaching.size > 1 ? undefined : merged.join('\n');
}
