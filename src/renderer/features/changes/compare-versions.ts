import { diffArrays } from 'diff';
import { LINE_END } from '#core/conllu';
import { type Columns, UNSET } from '#core/model';

/** One field of a token, or one whole line, before and after. */
export interface Difference {
  /** Such as `5 dog HEAD`; empty for a whole line. */
  readonly place: string;
  readonly before?: string;
  readonly after?: string;
}

function linesOf(text: string | null): string[] {
  return (text ?? '').split(LINE_END).filter((line) => line.trim() !== '');
}

/** Of a list such as FEATS, only the items that came or went, unless it is just their order that changed. */
function unshared(column: string, before: string, after: string): Pick<Difference, 'before' | 'after'> {
  const only = (list: string, other: string): string | undefined =>
    list
      .split('|')
      .filter((item) => item !== UNSET && !other.split('|').includes(item))
      .join('|') || undefined;
  const items = { before: only(before, after), after: only(after, before) };
  return ['FEATS', 'DEPS', 'MISC'].includes(column) && (items.before ?? items.after)
    ? items
    : { before, after };
}

function fieldDifferences(before: string, after: string, columns: Columns): Difference[] {
  const [was, is] = [before.split('\t'), after.split('\t')];
  if (was.length !== columns.length || is.length !== columns.length) return [{ place: '', before, after }];
  const token = is.slice(0, 2).join(' ');
  return columns.flatMap((column, at) =>
    was[at] === is[at]
      ? []
      : [{ place: `${token} ${column}`, ...unshared(column, was[at] ?? '', is[at] ?? '') }],
  );
}

/** What differs between two versions of a sentence, field by field where its lines correspond. */
export function differences(before: string | null, after: string | null, columns: Columns): Difference[] {
  const parts = diffArrays(linesOf(before), linesOf(after));
  return parts.flatMap(({ added, removed, value }, at) => {
    const partner = parts[at + (removed ? 1 : -1)];
    const isPaired = (removed ? partner?.added : partner?.removed) && partner?.value.length === value.length;
    if (removed && isPaired)
      return value.flatMap((line, place) => fieldDifferences(line, partner.value[place] ?? '', columns));
    if (removed) return value.map((line) => ({ place: '', before: line }));
    return added && !isPaired ? value.map((line) => ({ place: '', after: line })) : [];
  });
}
