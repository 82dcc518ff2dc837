import { UserError } from '#core/common';
import type { Treebank } from '#core/conllu';

/** The position that `--sentence` means: that of a `sent_id`, or else a number from 1. By default the first. */
export function findSentence(treebank: Treebank, id: string | undefined, path: string): number {
  if (id === undefined) return 0;
  const index = treebank.indexOf(id);
  if (index >= 0) return index;
  if (/^[1-9]\d*$/.test(id) && Number(id) <= treebank.length) return Number(id) - 1;
  throw new UserError('{{path}} has no sentence "{{id}}".', { path, id });
}
