import { sentenceIdOf, type Treebank } from '#core/conllu';
import { mergeTreebanks, type Three } from '#core/merge';
import { writeAtomically } from '#main/files/atomic-write.js';
import { readFromGit } from '#main/files/git.js';
import { StoreReader } from '#main/store/store-reader.js';
import { serveParent } from '#main/workbench/worker-link.js';
import { mergeFiles } from './merge-files.js';

/** A sentence that differs from the last commit. Null stands for one that a side lacks. */
export interface ChangedSentence {
  /** Its position now; for a deleted one, that of the next. */
  readonly index: number;
  readonly id: string | undefined;
  readonly before: string | null;
  readonly after: string | null;
}

const MOST_LISTED = 200;

/** Every edit asks again, so the version last read is kept. */
let committed: { name: string; treebank: Treebank } | undefined;

const api = {
  async merge(
    paths: Three<string>,
    output: string,
  ): Promise<{ conflictCount: number; notes: readonly string[] }> {
    const { chunks, conflicts, notes } = await mergeFiles(paths, { name: output });
    await writeAtomically(output, chunks);
    return { conflictCount: conflicts.length, notes };
  },

  /** How a document differs from its file at the commit `head`. */
  async changes(
    storePath: string,
    documentId: number,
    path: string,
    head: string,
  ): Promise<{ count: number; listed: ChangedSentence[] }> {
    const name = `${head} ${path}`;
    if (committed?.name !== name) committed = { name, treebank: await readFromGit(path, 'HEAD') };
    const reader = new StoreReader(storePath);
    try {
      reader.freeze();
      const texts = [...reader.pages(documentId)].flatMap((page) => page.map(({ text }) => text));
      const header = reader.documents.link(documentId)?.header ?? '';
      const { sentences } = mergeTreebanks(committed.treebank, { header, texts }, committed.treebank);
      let next = 0;
      const changed = sentences.flatMap(({ versions: { base: before = null, ours: after }, positions }) => {
        const index = positions.ours[0] ?? next;
        next = index + positions.ours.length;
        return before === after ? [] : { index, id: sentenceIdOf(after ?? before ?? ''), before, after };
      });
      return { count: changed.length, listed: changed.slice(0, MOST_LISTED) };
    } finally {
      reader.close();
    }
  },
};

export type TeamApi = typeof api;

serveParent(api);
