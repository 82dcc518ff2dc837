import { stat } from 'node:fs/promises';
import { parse, resolve } from 'node:path';
import type { Treebank } from '#core/conllu';
import { type Conversion, openBrat } from '#core/formats';
import { findBratPlace, noteSubfolders, readDocuments } from '#main/files/brat-folder.js';
import { isExport } from '#main/files/brat-record.js';
import { STANDARD_INPUT } from '#main/files/text-file.js';
import { isBratPath } from '#main/files/treebank-file.js';
import { tell } from '#main/terminal/output.js';
import { copyBratFolder, exportBratFolder } from '../brat-export.js';

export interface BratFlags {
  readonly from?: string;
  readonly output?: string;
  readonly sentence?: string;
  readonly encoding?: string;
  readonly sentsPerDoc?: number;
  readonly root: boolean;
  readonly features?: boolean;
  readonly lemmas?: boolean;
  readonly force?: boolean;
  readonly ref?: string | false;
}

/** The input itself is the reference when it is a file that was exported whole and unchanged. */
export async function writeBrat(
  path: string,
  treebank: Treebank,
  isWhole: boolean,
  flags: BratFlags,
): Promise<Conversion<unknown>> {
  const isFile = path !== STANDARD_INPUT && (await stat(path)).isFile();
  const reference = isFile && isWhole ? flags.ref || path : undefined;
  return exportBratFolder(treebank, flags.output ?? '', {
    name: path === STANDARD_INPUT ? 'treebank' : parse(resolve(path)).name,
    sentencesPerDocument: flags.sentsPerDoc,
    hasRoot: flags.root,
    hasFeatures: flags.features,
    hasLemmas: flags.lemmas,
    referencePath: reference && resolve(reference),
    replacesChanged: flags.force,
  });
}

/** From brat to brat, the documents stay what they are unless a flag asks for others. It returns whether that was so. */
export async function copyBrat(
  path: string,
  {
    from = 'brat',
    sentence,
    sentsPerDoc,
    root,
    ref,
    encoding,
    output = '',
    force,
    features,
    lemmas,
  }: BratFlags,
  change?: (treebank: Treebank) => Promise<Conversion<Treebank>>,
): Promise<boolean> {
  const isReshaped = (sentence ?? sentsPerDoc ?? encoding) !== undefined || !root || Boolean(ref);
  if (isReshaped || from.toLowerCase() !== 'brat' || !(await isBratPath(path))) return false;
  const place = await findBratPlace(path);
  if (!place.isFolder && [...place.documents.values()].includes(undefined)) return false;
  if ((features ?? lemmas) && (await isExport(place))) return false;
  const changed = await change?.(openBrat(await readDocuments(place, undefined, [])).output);
  const { notes } = await copyBratFolder(place, changed?.output, output, force);
  for (const note of [...(await noteSubfolders(place)), ...(changed?.notes ?? []), ...notes]) tell(note.text);
  return true;
}
