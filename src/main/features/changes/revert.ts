import { UserError } from '#core/common';
import { readSentence } from '#core/conllu';
import { type Columns, findFaults } from '#core/model';

function refuse(): never {
  throw new UserError('Later edits build on this one. Revert those first.');
}

/** What `current` would be without the change from `before` to `after`. Later changes to other fields stay. */
export function withoutChange(
  { before, after }: { before: string | null; after: string | null },
  current: string | null,
  columns: Columns,
): string | null {
  if (current === after) return before;
  if (before === null || after === null || current === null) return refuse();

  const [was = [], became = [], is = []] = [before, after, current].map((text) => text.split(/([\t\r\n])/));
  if (was.length !== became.length || became.length !== is.length) return refuse();
  const reverted = is
    .map((cell, at) => (was[at] === became[at] ? cell : cell === became[at] ? was[at] : refuse()))
    .join('');
  const faultCount = (text: string): number => findFaults(readSentence(text, columns)).length;
  return faultCount(reverted) > faultCount(current) ? refuse() : reverted;
}
