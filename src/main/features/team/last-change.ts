import { sumBy } from '#core/common';
import { countLineEnds } from '#core/conllu';
import type { OpenDocument } from '#main/workbench/documents/open-document.js';
import type { Repository } from './repository.js';

export interface LastChange {
  /** It has been changed here since the last commit, whether or not that is saved. */
  readonly isUncommitted: boolean;
  /** The latest of the commits that its lines come from. */
  readonly commit: { readonly author: string; readonly timeMs: number; readonly summary: string } | null;
}

/** Who last changed a sentence of a CoNLL-U file, whose path in the repository is `path`. */
export async function lastChange(
  repository: Repository,
  path: string,
  document: OpenDocument,
  key: number,
): Promise<LastChange> {
  const { store, id } = document;
  const linesOf = (text: string | null | undefined): number => countLineEnds(text ?? '');
  const { position = '', text } = store.sentences.find(key) ?? {};
  const edited = store.unsaved.find(key);
  const saved = edited ? edited.savedText : text;
  if (!saved) return { isUncommitted: true, commit: null };

  const earlier = store.unsaved
    .list(id)
    .filter((other) => (store.sentences.find(other.key)?.position ?? '') < position);
  const line =
    document.lineAt(document.placeOf(key)) -
    sumBy(earlier, (other) => linesOf(other.text) - linesOf(other.savedText));
  const blame = await repository.ask(
    'blame',
    '--porcelain',
    `-L${line},+${linesOf(saved.trimEnd()) + 1}`,
    '--',
    path,
  );
  const commits = [
    ...(blame ?? '').matchAll(/^(\w+) [\d ]+\nauthor (.*)\n.*\nauthor-time (\d+)\n(?:.*\n)*?summary (.*)/gm),
  ];
  const made = commits
    .filter(([, hash = '']) => !/^0+$/.test(hash))
    .map(([, , author = '', seconds, summary = '']) => ({ author, timeMs: 1000 * Number(seconds), summary }));
  return {
    isUncommitted: edited !== undefined || blame === undefined || made.length < commits.length,
    commit: made.sort((a, b) => b.timeMs - a.timeMs)[0] ?? null,
  };
}
