import { runCommands } from '#core/commands';
import { readConllu, writeConllu } from '#core/conllu';
import type { MergeChoices } from '../conflict.js';
import { mergeTreebanks, type TreebankMerge, writeMerged } from '../merge-treebanks.js';
import { readMarked } from '../read-marked.js';

export function after(file: string, commands: string, index = 0): string {
  const result = runCommands(readConllu(file), commands, { index });
  if (!result.ok) throw new Error(`${commands}: ${result.reason.text}`);
  return writeConllu(result.treebank);
}

export function merge(
  base: string | undefined,
  ours: string,
  theirs: string,
  choices?: MergeChoices,
): TreebankMerge & { text: string; fields: string[] } {
  const known = base === undefined ? undefined : readConllu(base);
  const merged = mergeTreebanks(known, readConllu(ours), readConllu(theirs), choices);
  const fields = merged.conflicts.map(({ field, key, word }) =>
    [word?.form, field, key].filter(Boolean).join(' '),
  );
  return { ...merged, text: writeMerged(merged), fields };
}

export function mergeMarked(text: string): ReturnType<typeof merge> {
  const { base, ours, theirs } = readMarked(text);
  return merge(base, ours, theirs);
}
