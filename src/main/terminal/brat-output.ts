import { Treebank } from '#core/conllu';
import type { FileSentence } from '#main/files/treebank-file.js';
import { tell } from './output.js';

/** Saves edited sentences into the brat documents that had this stamp when they were read. */
export async function writeBratBack(
  path: string,
  sentences: readonly FileSentence[],
  stamp: string | null,
): Promise<void> {
  const { saveBratFiles } = await import('#main/files/brat-save.js');
  const { notes } = await saveBratFiles(path, new Treebank(sentences.map(({ text }) => text)), stamp);
  for (const note of notes) tell(note.text);
}
