import { basename } from 'node:path';
import { type Message, message, UserError } from '#core/common';
import { readConllu } from '#core/conllu';
import { mergeTreebanks, readMarked, type TreebankMerge } from '#core/merge';
import type { ProjectLayers } from '#core/model';
import { readFromGit } from './git.js';
import { readTextFile } from './text-file.js';

/** What a file with git's conflict markers merges to. Without `merge`, it can only be shown as it is, and a note says why. */
export async function mergeMarkedFile(
  path: string,
  layers?: ProjectLayers,
): Promise<{ merge?: TreebankMerge; notes: Message[] }> {
  const name = basename(path);
  const asItIs = (reason: string): { notes: Message[] } => ({
    notes: [message('{{name}} has conflict markers, and is shown as it is. {{reason}}', { name, reason })],
  });
  let versions;
  try {
    versions = readMarked((await readTextFile(path)).text);
  } catch (error) {
    if (error instanceof UserError) return asItIs(error.message);
    throw error;
  }
  // git's usual markers leave out the base, but it has one for as long as the merge is under way.
  const base =
    versions.base === undefined
      ? await readFromGit(path, ':1').catch(() => undefined)
      : readConllu(versions.base);
  const merge = mergeTreebanks(base, readConllu(versions.ours), readConllu(versions.theirs), {}, layers);
  const overColumns = merge.conflicts.find(({ field }) => field === 'columns');
  if (overColumns) return asItIs(overColumns.message.text);
  const notes = [...(merge.warnings ?? [])];
  // Conflicts show themselves.
  if (merge.conflicts.length === 0)
    notes.push(
      message('{{name}} has git’s conflict markers, but all could be merged. Saving removes them.', { name }),
    );
  if (merge.orders)
    notes.push(
      message('The two sides put the sentences of {{name}} in different orders. Ours is kept.', { name }),
    );
  return { merge, notes };
}
