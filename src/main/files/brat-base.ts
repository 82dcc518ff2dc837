import { join, win32 } from 'node:path';
import { type Message, message, Notes, UserError } from '#core/common';
import { readConllu, type Treebank } from '#core/conllu';
import { type BratDocument, exportBrat } from '#core/formats';
import { type BratPlace, foldName, isAnnotationFile } from './brat-folder.js';
import { type ExportRecord, isRecord, readRecord } from './brat-record.js';

/**
 * The export that some documents come from. A folder may hold several: then `referenceName` tells which.
 * One .ann file that no record names has none.
 */
export async function findRecord(
  place: BratPlace,
  referenceName: string | undefined,
): Promise<ExportRecord | undefined> {
  const { folder, names, documents, isFolder } = place;
  const all: ExportRecord[] = [];
  for (const name of names.filter(isRecord)) all.push(await readRecord(join(folder, name)));
  const present = new Set([...documents.keys()].map(foldName));
  const named = all.filter(({ files }) => files.some(([name]) => present.has(foldName(name))));
  const records = named.length > 0 || !isFolder ? named : all;
  if (records.length <= 1) return records[0];
  const stem = foldName(win32.parse(referenceName ?? '').name);
  const record = records.find(({ options }) => foldName(options.name) === stem);
  if (record) return record;
  throw new UserError(
    '{{path}} holds the exports of {{names}}. Name the reference of one (--ref), or import one .ann file.',
    {
      path: folder,
      names: records.map(({ options }) => options.name).join(', '),
    },
  );
}

const documentsOf = ({ files }: ExportRecord): string[] =>
  files.map(([name]) => name).filter(isAnnotationFile);

/** Leaves out the documents that are no part of an export, unless all have been renamed. */
export function ownDocuments(place: BratPlace, record: ExportRecord, notes: Message[]): BratPlace {
  const exported = new Set(documentsOf(record));
  const folded = new Set([...exported].filter((name) => !place.documents.has(name)).map(foldName));
  const documents = new Map(
    [...place.documents].filter(([name]) => exported.has(name) || folded.has(foldName(name))),
  );
  if (documents.size === 0) return place;
  const others = new Notes();
  for (const file of place.documents.keys()) {
    const values = { file, name: record.options.name };
    if (!documents.has(file))
      others.add(message('{{file}} is no part of the export of {{name}}, and was left out.', values));
  }
  notes.push(...others.all);
  return { ...place, documents };
}

/** What was exported, and all its documents in their order. One that was not read stands in as it was exported. */
export function completeExport(
  record: ExportRecord,
  read: readonly BratDocument[],
  onMissing: (name: string) => void,
): { base: Treebank; documents: readonly BratDocument[] } {
  const base = readConllu(record.base);
  const found = new Map(read.map((document) => [foldName(document.name), document]));
  const names = documentsOf(record);
  if (!names.some((name) => found.has(foldName(name)))) return { base, documents: read };
  let files: Map<string, string> | undefined;
  const documents = names.map((name) => {
    const document = found.get(foldName(name));
    if (document) return document;
    onMissing(name);
    files ??= exportBrat(base, record.options).output;
    return { name, annotations: files.get(name) ?? '', text: files.get(name.replace(/ann$/, 'txt')) ?? '' };
  });
  return { base, documents };
}

/** Whether a treebank has at least one sentence of another, word for word. */
export function sharesSentence(base: Treebank, other: Treebank): boolean {
  const wordings = new Set<string>();
  const [first, second] = [base, other].map((treebank) => treebank[Symbol.iterator]());
  for (let isLeft = true; isLeft;) {
    isLeft = false;
    for (const [side, sentences] of [first, second].entries()) {
      const next = sentences?.next();
      if (!next || next.done) continue;
      isLeft = true;
      const wording = next.value.words.map(({ form }) => form).join('');
      if (wordings.has(`${1 - side}${wording}`)) return true;
      wordings.add(`${side}${wording}`);
    }
  }
  return false;
}
