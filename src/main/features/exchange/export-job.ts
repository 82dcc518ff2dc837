import { parse } from 'node:path';
import { type Message, message } from '#core/common';
import { type Conversion, exportBrat, exportText } from '#core/formats';
import { writeAtomically } from '#main/files/atomic-write.js';
import { type BratPlace, findBratPlace } from '#main/files/brat-folder.js';
import { copyName, isEditable, recordName } from '#main/files/brat-record.js';
import { editedBratFiles } from '#main/files/brat-save.js';
import { diskStamp } from '#main/files/disk-stamp.js';
import { isSavable } from '#main/files/treebank-file.js';
import { copyBratFolder, exportBratFolder, type FolderExportOptions } from './brat-export.js';
import type { ExportRequest } from './requests.js';
import type { StoredTreebank } from './stored-treebank.js';

const PREVIEW_CHARACTERS = 3000;

export async function previewExport(
  stored: StoredTreebank,
  request: ExportRequest,
): Promise<Conversion<string>> {
  const result =
    request.format === 'brat'
      ? await listBratFiles(stored, request)
      : exportText(stored.treebank, request.format);
  return { ...result, output: result.output.slice(0, PREVIEW_CHARACTERS) };
}

/** It returns what the preview could not tell, as that depends on the folder. */
export async function writeExport(
  stored: StoredTreebank,
  request: ExportRequest,
  path: string,
): Promise<readonly Message[]> {
  const { treebank } = stored;
  if (request.format !== 'brat') {
    await writeAtomically(path, exportText(treebank, request.format).output);
    return [];
  }
  const place = await placeToCopy(stored, request);
  const { notes } = await (place
    ? copyBratFolder(place, treebank, path, request.replacesChanged)
    : exportBratFolder(treebank, path, bratOptions(stored, request)));
  return notes;
}

async function listBratFiles(stored: StoredTreebank, request: ExportRequest): Promise<Conversion<string>> {
  const place = await placeToCopy(stored, request);
  if (!place) {
    const options = bratOptions(stored, request);
    const result = exportBrat(stored.treebank, options);
    const copy = options.referencePath === undefined ? [copyName(options.name)] : [];
    return { ...result, output: [...result.output.keys(), ...copy, recordName(options.name)].join('\n') };
  }
  const { notes } = await editedBratFiles(place, stored.treebank);
  const same = message(
    'The documents stay as they are, with their text, attributes and notes, and with your edits.',
  );
  return { output: [...place.documents].flat().join('\n'), dropped: [], notes: [same, ...notes] };
}

/** A treebank that was opened from brat keeps its documents, unless the request asks for others. */
async function placeToCopy({ link }: StoredTreebank, request: ExportRequest): Promise<BratPlace | undefined> {
  const isReshaped =
    request.sentenceKey !== null || request.sentencesPerDocument !== null || !request.hasRoot;
  if (link?.format !== 'brat' || !link.path || isReshaped || (await diskStamp(link.path)) !== link.diskStamp)
    return undefined;
  const place = await findBratPlace(link.path);
  return (await isEditable(place)) ? place : undefined;
}

function bratOptions({ link }: StoredTreebank, request: ExportRequest): FolderExportOptions {
  const { sentencesPerDocument, hasRoot, hasFeatures, hasLemmas, replacesChanged } = request;
  const source = link?.path && isSavable(link.format) && request.sentenceKey === null;
  return {
    ...{ hasRoot, hasFeatures, hasLemmas, replacesChanged },
    name: parse(link?.name ?? '').name,
    sentencesPerDocument: sentencesPerDocument ?? undefined,
    ...(source && { referencePath: link.path, sourceStamp: link.diskStamp }),
  };
}
