import { UserError } from '#core/common';
import { readConllu, type Treebank } from '#core/conllu';
import { isConllu, SAMPLE_CHARACTERS } from '#core/formats';
import {
  hasConflictMarkers,
  type MergeConflict,
  mergeTreebanks,
  readMarked,
  type Three,
  writeMarked,
} from '#core/merge';
import type { TextEncoding } from '#main/files/encodings.js';
import { findProjectLayers } from '#main/files/project.js';
import { encodeText, readTextFile, STANDARD_INPUT } from '#main/files/text-file.js';

interface MergeInputs {
  readonly base: Treebank | undefined;
  readonly ours: Treebank;
  readonly theirs: Treebank;
  /** That of ours. */
  readonly encoding: TextEncoding;
  readonly notes: readonly string[];
}

/** The merge of three files in the encoding of ours, with git's markers round its conflicts. `name` stands for them in messages. */
export async function mergeFiles(
  paths: Three<string>,
  { name, markerSize }: { name?: string; markerSize?: number },
): Promise<{ chunks: Uint8Array[]; conflicts: readonly MergeConflict[]; notes: readonly string[] }> {
  const { base, ours, theirs, encoding, notes } = await readMergeInputs(paths, name);
  const { layers, warning } = findProjectLayers(name ?? paths.ours);
  const merged = mergeTreebanks(base, ours, theirs, {}, layers);
  const warnings = [warning ?? [], merged.warnings ?? []]
    .flat()
    .map(({ text }) => `${name ?? paths.ours}: ${text}`);
  // A character that our encoding lacks must come to light before anything is written.
  const chunks: Uint8Array[] = [];
  for await (const chunk of encodeText([writeMarked(merged, { size: markerSize })], encoding))
    chunks.push(chunk);
  return { chunks, conflicts: merged.conflicts, notes: [...notes, ...warnings] };
}

/** Reads three files as they are: by content, as git gives them no extension, and never converted from another format. */
async function readMergeInputs(paths: Three<string>, name?: string): Promise<MergeInputs> {
  if (Object.values(paths).filter((path) => path === STANDARD_INPUT).length > 1) {
    throw new UserError('Only one of the three versions can come from standard input.');
  }
  const notes: string[] = [];
  const read = async (version: keyof typeof paths): Promise<{ text: string; encoding: TextEncoding }> => {
    const file = await readTextFile(paths[version]);
    const path = name === undefined ? paths[version] : `${name} (${version})`;
    const sample = file.text.slice(0, SAMPLE_CHARACTERS);
    const hasContent = /^[ \t]*[^#\s]/m.test(sample);
    if (hasContent && !isConllu(sample)) {
      throw new UserError('{{path}} is not CoNLL-U, and only that can be merged.', { path });
    }
    if (version !== 'base' && hasConflictMarkers(file.text)) {
      throw new UserError('{{path}} still has conflict markers. Settle those conflicts first.', { path });
    }
    notes.push(...file.notes.map(({ text }) => `${path}: ${text}`));
    return file;
  };
  const [base, ours, theirs] = [await read('base'), await read('ours'), await read('theirs')];
  // Where two branches have several common ancestors, git merges those first and passes on their conflicts.
  const baseText = hasConflictMarkers(base.text) ? readMarked(base.text).base : base.text;
  return {
    base: baseText === undefined ? undefined : readConllu(baseText),
    ours: readConllu(ours.text),
    theirs: readConllu(theirs.text),
    encoding: ours.encoding,
    notes,
  };
}
