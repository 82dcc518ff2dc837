import { droppedNotes, type Message, message, UserError } from '#core/common';
import { terminated, Treebank } from '#core/conllu';
import { normalise } from '#core/features/exchange';
import { type Conversion, describeConflicts, detectFormat, type Import, importText } from '#core/formats';
import type { TreebankMerge } from '#core/merge';
import { findFaults } from '#core/model';
import type { BratSourceOptions } from '#main/files/brat-import.js';
import { readTreebankFile } from '#main/files/treebank-file.js';
import { type BratChanges, changesIn } from './brat-changes.js';
import { previewExport, writeExport } from './export-job.js';
import { readFeatureList } from './feature-list.js';
import type { ExportRequest, ImportRequest } from './requests.js';
import { type OnProgress, readStored, type StoredTreebank, watched } from './stored-treebank.js';

/** What a conversion would give: its beginning, and what it would drop and guess. */
export type Preview = Conversion<string>;

export interface ImportPreview extends Preview, Pick<Import, 'tiers'> {
  readonly format: string;
  readonly sentenceCount: number;
  readonly columns: readonly string[];
  /** The open treebank that is the reference, if one is. */
  readonly openId?: number;
  /** How many of its sentences would change. */
  readonly changedCount: number;
  /** The conflicts between brat and the source. They are not among the notes. */
  readonly conflicts: readonly Message[];
  readonly conflictCount: number;
}

/** The store, and the ids of the open treebanks by their paths. */
export interface Workspace {
  readonly storePath: string;
  readonly openIds: ReadonlyMap<string, number>;
}

interface Read extends Import {
  readonly format: string;
  readonly merge?: TreebankMerge;
  readonly open?: StoredTreebank;
}

const MOST_NOTES = 500;

/** Imports and exports. Paths have been checked by the service. */
export class ExchangeJobs {
  constructor(private readonly onProgress: OnProgress) {}

  previewExport(storePath: string, request: ExportRequest): Promise<Preview> {
    return previewExport(
      readStored(storePath, request.documentId, request.sentenceKey, this.onProgress),
      request,
    );
  }

  export(storePath: string, request: ExportRequest, path: string): Promise<readonly Message[]> {
    return writeExport(
      readStored(storePath, request.documentId, request.sentenceKey, this.onProgress),
      request,
      path,
    );
  }

  async previewImport(workspace: Workspace, request: ImportRequest): Promise<ImportPreview> {
    const {
      format,
      output,
      dropped,
      notes: all,
      merge,
      open,
      findChanges,
      tiers,
    } = await this.#read(workspace, request);
    const told = new Set(conflictsOf(merge).map(({ text }) => text));
    const notes = all.filter(({ text }) => !told.has(text));
    let brokenCount = 0;
    for (const sentence of watched(output, this.onProgress))
      if (findFaults(sentence).length > 0) brokenCount++;
    const warnings =
      brokenCount > 0
        ? [message('Malformed sentences, which will be shown as such: {{number}}.', { number: brokenCount })]
        : [];
    return {
      format,
      output: output.texts[0] ?? '',
      columns: output.columns,
      sentenceCount: output.length,
      openId: open?.documentId,
      changedCount: findChanges()?.changedCount ?? 0,
      conflicts: firstOf(conflictsOf(merge)),
      conflictCount: merge?.conflicts.length ?? 0,
      tiers,
      dropped,
      notes: [...warnings, ...firstOf(notes)],
    };
  }

  /** Sentences that are to stand by themselves have no place for a conflict. */
  async import(workspace: Workspace, request: ImportRequest): Promise<Pick<Treebank, 'header' | 'texts'>> {
    const { output, merge } = await this.#read(workspace, request);
    const [conflict] = conflictsOf(merge);
    if (conflict) throw new UserError(conflict.template, conflict.values);
    return { header: output.header, texts: output.texts };
  }

  async importChanges(workspace: Workspace, request: ImportRequest): Promise<BratChanges | undefined> {
    return (await this.#read(workspace, request)).findChanges();
  }

  async #read(
    workspace: Workspace,
    request: ImportRequest,
  ): Promise<Read & { findChanges: () => BratChanges | undefined }> {
    const { features, retagsAuxiliaries } = request;
    const read = await this.#readSource(workspace, request);
    const list = features ? await readFeatureList(features.path, features.language || undefined) : undefined;
    const options = { retagsAuxiliaries, features: list };
    const { output, notes } = normalise(read.output, options);
    const adjust =
      retagsAuxiliaries || list ? (part: Treebank) => normalise(part, options).output : undefined;
    const findChanges = (): BratChanges | undefined =>
      read.open && changesIn(read.open, read.merge ?? read.output, adjust);
    return { ...read, output, notes: [...read.notes, ...notes], findChanges };
  }

  async #readSource({ storePath, openIds }: Workspace, request: ImportRequest): Promise<Read> {
    const { source, format, encoding, reference, prefers, roles } = request;
    if ('text' in source) {
      const from = format ?? detectFormat(source.text);
      const { output, dropped, notes, tiers } = importText(source.text, from, { roles });
      return {
        format: from,
        output: new Treebank(output.texts.map(terminated), output.header),
        dropped,
        notes,
        tiers,
      };
    }
    let open: StoredTreebank | undefined;
    const take = (documentId: number): StoredTreebank =>
      (open = readStored(storePath, documentId, null, this.onProgress));
    const findOpen = (path: string): Treebank | undefined => {
      const documentId = openIds.get(path);
      return documentId === undefined ? undefined : take(documentId).treebank;
    };
    let chosen: BratSourceOptions['reference'] = reference === 'none' ? false : undefined;
    if (typeof reference === 'object' && 'path' in reference) chosen = reference.path;
    else if (typeof reference === 'object') {
      const { link, treebank } = take(reference.documentId);
      chosen = { name: link?.path ?? link?.name ?? '', treebank };
    }
    const { treebank, file } = await readTreebankFile(source.path, {
      from: format ?? undefined,
      encoding: encoding ?? undefined,
      guesses: 'repair',
      roles,
      brat: { reference: chosen, findOpen, choices: { rest: prefers } },
    });
    // The window lists what was dropped by itself.
    const notes = file.notes.slice(0, file.notes.length - droppedNotes(file.dropped).length);
    const { dropped, merge, tiers } = file;
    return {
      format: file.format,
      output: treebank,
      dropped,
      notes,
      merge,
      tiers,
      open: file.format === 'brat' ? open : undefined,
    };
  }
}

const conflictsOf = (merge: TreebankMerge | undefined): Message[] => (merge ? describeConflicts(merge) : []);

function firstOf(notes: readonly Message[]): readonly Message[] {
  if (notes.length <= MOST_NOTES) return notes;
  const more = message('The same holds in {{more}} more places.', { more: notes.length - MOST_NOTES });
  return [...notes.slice(0, MOST_NOTES), more];
}
