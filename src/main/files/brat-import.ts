import { type Message, message, Notes, UserError } from '#core/common';
import type { Treebank } from '#core/conllu';
import { type BratImport, importBrat, METADATA_FILE, openBrat } from '#core/formats';
import type { MergeChoices } from '#core/merge';
import { completeExport, findRecord, ownDocuments, sharesSentence } from './brat-base.js';
import { type BratPlace, findBratPlace, noteUnread, readDocuments } from './brat-folder.js';
import {
  type ExportRecord,
  findCopy,
  findReference,
  isEditable,
  isExport,
  type Metadata,
  readMetadata,
} from './brat-record.js';
import { diskStamp } from './disk-stamp.js';
import { realPath } from './paths.js';
import { type TextEncoding, type TextFile, UTF8 } from './text-file.js';

/** What is given here wins over what the folder says. */
export interface BratSourceOptions {
  /** The path of the source, or the source itself with its name; or false to read the documents alone. */
  readonly reference?: string | { readonly name: string; readonly treebank: Treebank } | false;
  readonly sentencesPerDocument?: number;
  /** Gives the treebank of a real path, where it is open and so newer than its file. */
  readonly findOpen?: (path: string) => Treebank | undefined;
  /** Without it, a conflict is an error. */
  readonly choices?: MergeChoices;
}

interface Reference {
  readonly treebank: Treebank;
  readonly file?: Omit<TextFile, 'chunks'>;
}

interface BratReading {
  readonly brat?: BratSourceOptions;
  readonly encoding?: string;
  /** Reads the reference, which may be in any format. */
  readonly readReference: (path: string) => Promise<Reference>;
}

export type BratFiles = BratImport & { readonly encoding: TextEncoding };

/**
 * Reads a folder of brat documents, or one .ann file with the .txt beside it, onto their source if they have one.
 * It gives undefined for an .ann file that has no text.
 */
export async function importBratFiles(path: string, reading: BratReading): Promise<BratFiles | undefined> {
  const { brat = {} } = reading;
  const place = await findBratPlace(path);
  if (!place.isFolder && [...place.documents.values()].includes(undefined) && !brat.reference)
    return undefined;
  const notes = await noteUnread(place);
  const referenceName = typeof brat.reference === 'object' ? brat.reference.name : brat.reference;
  const record = referenceName === false ? undefined : await findRecord(place, referenceName);
  const { result, file } = record
    ? await importRecorded(place, record, reading, notes)
    : await importUnrecorded(path, place, reading, notes);
  const [conflict] = result.merge?.conflicts.length && !brat.choices ? result.notes : [];
  if (conflict) throw new UserError(conflict.template, conflict.values);
  return {
    ...result,
    notes: [...notes, ...(file?.notes ?? []), ...result.notes],
    encoding: file?.encoding ?? UTF8,
  };
}

/** Reads brat documents by themselves, to be edited and saved back, where they can be. */
export async function openBratFiles(path: string): Promise<BratFiles | undefined> {
  const place = await findBratPlace(path);
  if (!(await isEditable(place))) return undefined;
  const notes = await noteUnread(place);
  if (await isExport(place)) {
    notes.push(
      message(
        '{{path}} is shown as brat has it. Import it to take its changes into the treebank that it was exported from.',
        { path },
      ),
    );
  }
  const result = openBrat(await readDocuments(place, undefined, notes));
  return { ...result, notes: [...notes, ...result.notes], encoding: UTF8 };
}

async function importRecorded(
  place: BratPlace,
  record: ExportRecord,
  reading: BratReading,
  notes: Message[],
): Promise<Imported> {
  const { brat = {}, encoding } = reading;
  const read = await readDocuments(ownDocuments(place, record, notes), encoding, notes);
  const missing = new Notes();
  const { base, documents } = completeExport(record, read, (file) => {
    if (place.isFolder)
      missing.add(message('{{file}} is missing, so its sentences stay as the source has them.', { file }));
  });
  notes.push(...missing.all);

  // Someone may have put the source's new place into metadata.json.
  const hasMetadata =
    place.names.includes(METADATA_FILE) && record.files.some(([name]) => name === METADATA_FILE);
  const metadata = hasMetadata && !brat.reference ? await readMetadata(place.folder) : {};
  const named = metadata.conllu_filename ?? record.options.referencePath;
  const found = await findReference(place.folder, named);
  let source: Reference | undefined;
  if (brat.reference) source = await readReference(brat.reference, reading);
  else if (found) {
    notes.push(message('The reference is {{path}}.', { path: found }));
    source = await readReference(found, reading);
    const lacksEdits = source.file && record.sourceStamp && record.sourceStamp === (await diskStamp(found));
    if (lacksEdits) source = { ...source, treebank: base };
  } else if (record.sourceStamp === undefined) throw referenceMissing(named);
  else
    notes.push(
      message('{{path}} is not there, so the changes were made in the treebank as it was exported.', {
        path: named,
      }),
    );

  // A merge with some other treebank would give that treebank back, and call it an import.
  const reference = source?.treebank ?? base;
  const given = typeof brat.reference === 'object' ? brat.reference.name : brat.reference;
  const isStranger =
    given && realPath(given) !== realPath(found ?? named) && !sharesSentence(base, reference);
  const { hasFeatures, hasLemmas } = record.options;
  const options = { reference, hasFeatures, hasLemmas, choices: brat.choices };
  return { result: importBrat(documents, isStranger ? options : { ...options, base }), file: source?.file };
}

interface Imported {
  readonly result: BratImport;
  readonly file?: Reference['file'];
}

/** For the folders of other tools, and for exports that have no record. */
async function importUnrecorded(
  path: string,
  place: BratPlace,
  reading: BratReading,
  notes: Message[],
): Promise<Imported> {
  const { brat = {}, encoding } = reading;
  const { folder, names, isFolder } = place;
  const documents = await readDocuments(place, encoding, notes);
  if (brat.reference === false) return { result: importBrat(documents) };
  const needsMetadata = !brat.reference || (!isFolder && brat.sentencesPerDocument === undefined);
  const metadata: Metadata = needsMetadata && names.includes(METADATA_FILE) ? await readMetadata(folder) : {};
  let given = brat.reference;
  if (!given && metadata.conllu_filename) {
    given = await findReference(folder, metadata.conllu_filename);
    if (!given) throw referenceMissing(metadata.conllu_filename);
    notes.push(message('The reference is {{path}}.', { path: given }));
  }
  if (!given) return { result: importBrat(documents) };
  const { treebank: reference, file } = await readReference(given, reading);

  // One document of a split export covers its own part of the reference.
  const number = Number(/-doc-(\d+)\.ann$/i.exec(path)?.[1]);
  const size = brat.sentencesPerDocument ?? metadata.sents_per_doc;
  const skippedSentences = number && size ? (number - 1) * size : undefined;
  const copy = await findCopy(place);
  const copied = copy ? (await reading.readReference(copy)).treebank : undefined;
  const base = copied && sharesSentence(copied, reference) ? copied : undefined;
  const result = importBrat(documents, { reference, base, skippedSentences, choices: brat.choices });
  const count = base ? 0 : result.output.texts.filter((text, at) => text !== reference.texts[at]).length;
  if (count > 0) {
    notes.push(
      message(
        'The folder has no record of what was exported, so brat prevails wherever it differs from the reference, even over later edits. Sentences changed: {{count}}.',
        { count },
      ),
    );
  }
  return { result, file };
}

async function readReference(
  given: string | { treebank: Treebank },
  reading: BratReading,
): Promise<Reference> {
  if (typeof given !== 'string') return given;
  const treebank = reading.brat?.findOpen?.(realPath(given));
  return treebank ? { treebank } : reading.readReference(given);
}

function referenceMissing(path: string): UserError {
  return new UserError(
    'metadata.json names the reference {{path}}, which is not there, nor in or beside the folder. Name it yourself (--ref), or import without one (--no-ref).',
    { path },
  );
}
