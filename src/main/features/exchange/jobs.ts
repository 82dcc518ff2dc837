import { parse } from 'node:path';
import { droppedNotes, message } from '#core/common';
import { terminated, Treebank } from '#core/conllu';
import { normalise } from '#core/features/exchange';
import {
  type BratExportOptions,
  type Conversion,
  detectFormat,
  exportBrat,
  exportText,
  importText,
} from '#core/formats';
import { findFaults, type Sentence } from '#core/model';
import { writeAtomically } from '#main/files/atomic-write.js';
import { readTreebankFile } from '#main/files/treebank-file.js';
import { StoreReader } from '#main/store/store-reader.js';
import type { Replacement } from '#main/workbench/editing/editor.js';
import { exportBratFolder } from './brat-export.js';
import { readFeatureList } from './feature-list.js';
import type { ExportRequest, ImportRequest } from './requests.js';

/** What a conversion would give: its beginning, and what it would drop and guess. */
export type Preview = Conversion<string>;

export interface ImportPreview extends Preview {
  readonly format: string;
  readonly sentenceCount: number;
  readonly columns: readonly string[];
  /** How many sentences of the open treebank that is the reference would change. */
  readonly changedCount: number;
}

export interface Imported {
  readonly header: string;
  readonly texts: readonly string[];
  readonly replacements: readonly Replacement[];
}

const PREVIEW_CHARACTERS = 3000;
const MOST_NOTES = 500;
const PROGRESS_SENTENCES = 500;

/** Imports and exports. Paths have been checked by the service. */
export class ExchangeJobs {
  constructor(private readonly onProgress: (fraction: number) => void) {}

  previewExport(storePath: string, request: ExportRequest): Preview {
    const { treebank, name } = this.#stored(storePath, request.documentId, request.sentenceKey);
    if (request.format !== 'brat') {
      const result = exportText(treebank, request.format);
      return { ...result, output: result.output.slice(0, PREVIEW_CHARACTERS) };
    }
    const result = exportBrat(treebank, bratOptions(name, request));
    return { ...result, output: [...result.output.keys()].join('\n').slice(0, PREVIEW_CHARACTERS) };
  }

  async export(storePath: string, request: ExportRequest, path: string): Promise<void> {
    const { treebank, name } = this.#stored(storePath, request.documentId, request.sentenceKey);
    if (request.format !== 'brat') return writeAtomically(path, exportText(treebank, request.format).output);
    await exportBratFolder(treebank, path, { ...bratOptions(name, request), keepsEarlier: true });
  }

  async previewImport(storePath: string, request: ImportRequest): Promise<ImportPreview> {
    const { format, output, dropped, notes, replacements } = await this.#read(storePath, request);
    let brokenCount = 0;
    for (const sentence of this.#watched(output)) if (findFaults(sentence).length > 0) brokenCount++;
    const warnings =
      brokenCount > 0
        ? [message('Malformed sentences, which will be shown as such: {{number}}.', { number: brokenCount })]
        : [];
    const more =
      notes.length > MOST_NOTES
        ? [message('The same holds in {{more}} more places.', { more: notes.length - MOST_NOTES })]
        : [];
    return {
      format,
      output: output.texts[0] ?? '',
      columns: output.columns,
      sentenceCount: output.length,
      changedCount: replacements.length,
      dropped,
      notes: [...warnings, ...notes.slice(0, MOST_NOTES), ...more],
    };
  }

  async import(storePath: string, request: ImportRequest): Promise<Imported> {
    const { output, replacements } = await this.#read(storePath, request);
    return { header: output.header, texts: output.texts, replacements };
  }

  async #read(
    storePath: string,
    request: ImportRequest,
  ): Promise<Conversion<Treebank> & { format: string; replacements: Replacement[] }> {
    const { reference, features, retagsAuxiliaries } = request;
    const open =
      typeof reference === 'object' && 'documentId' in reference
        ? this.#stored(storePath, reference.documentId, null)
        : undefined;
    const read = await readSource(request, open?.treebank);
    const list = features ? await readFeatureList(features.path, features.language || undefined) : undefined;
    const { output, notes } = normalise(read.output, { retagsAuxiliaries, features: list });
    const replacements = (
      read.format === 'brat' && open?.treebank.length === output.length ? open.keys : []
    ).flatMap((key, place) => {
      const [before = '', after = ''] = [open?.treebank.texts[place], output.texts[place]];
      return before === after ? [] : { key, before, after };
    });
    return { ...read, output, notes: [...read.notes, ...notes], replacements };
  }

  #stored(
    storePath: string,
    documentId: number,
    key: number | null,
  ): { treebank: Treebank; keys: number[]; name: string } {
    const reader = new StoreReader(storePath);
    try {
      reader.freeze();
      const { header = '', name = '' } = reader.documents.link(documentId) ?? {};
      const rows =
        key === null
          ? [...reader.pages(documentId)].flat()
          : [{ key, text: reader.sentences.find(key)?.text ?? '' }];
      const texts = rows.map(({ text }, place) => (place < rows.length - 1 ? terminated(text) : text));
      return { treebank: this.#watched(new Treebank(texts, header)), keys: rows.map((row) => row.key), name };
    } finally {
      reader.close();
    }
  }

  /** The same treebank, which tells how far it has been read. */
  #watched({ texts, header }: Treebank): Treebank {
    const { onProgress } = this;
    return new (class extends Treebank {
      override sentence(index: number): Sentence | undefined {
        if (index % PROGRESS_SENTENCES === PROGRESS_SENTENCES - 1) onProgress(index / this.length);
        return super.sentence(index);
      }
    })(texts, header);
  }
}

function bratOptions(name: string, { sentencesPerDocument, hasRoot }: ExportRequest): BratExportOptions {
  return { name: parse(name).name, sentencesPerDocument: sentencesPerDocument ?? undefined, hasRoot };
}

async function readSource(
  { source, format, encoding, reference }: ImportRequest,
  open: Treebank | undefined,
): Promise<Conversion<Treebank> & { format: string }> {
  if ('text' in source) {
    const from = format ?? detectFormat(source.text);
    const { output, dropped, notes } = importText(source.text, from);
    return {
      format: from,
      output: new Treebank(output.texts.map(terminated), output.header),
      dropped,
      notes,
    };
  }
  const chosen = typeof reference === 'object' && 'path' in reference ? reference.path : open;
  const { treebank, file } = await readTreebankFile(source.path, {
    from: format ?? undefined,
    encoding: encoding ?? undefined,
    guesses: 'repair',
    brat: { reference: reference === 'none' ? false : chosen },
  });
  // The window lists what was dropped by itself.
  const notes = file.notes.slice(0, file.notes.length - droppedNotes(file.dropped).length);
  return { format: file.format, output: treebank, dropped: file.dropped, notes };
}
