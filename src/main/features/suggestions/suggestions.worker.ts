import { type Message, UserError } from '#core/common';
import { columnsOf, readSentence, writeSentence } from '#core/conllu';
import {
  type Annotator,
  type Example,
  exampleOf,
  findDisputes,
  fingerprintOf,
  loadEnglishRules,
  type Model,
  readModel,
  runPipeline,
  suggest,
  type Suggestion,
  trainOnExamples,
  writeModel,
} from '#core/features/suggestions';
import { enrichedToSentences } from '#core/formats';
import type { Columns } from '#core/model';
import { StoreReader } from '#main/store/store-reader.js';
import { serveParent } from '#main/workbench/worker-link.js';
import { readModelFile } from './model-file.js';
import {
  type LearnCallbacks,
  type LikelyError,
  MODEL_DATA,
  type PackedModel,
  type StoredModel,
  type TextJob,
} from './protocol.js';
import { titleSource } from './title-sources.js';

const MOST_LIKELY_ERRORS = 500;

/** The annotator that made the last suggestions. */
let current: { key: string; annotator: Promise<Annotator> } | undefined;
let toldPercent = -1;

function onProgress(share: number): void {
  const percent = Math.floor(share * 100);
  if (percent !== toldPercent) void parent.progress.asEvent(share);
  toldPercent = percent;
}

function reading<Result>(storePath: string, work: (reader: StoreReader) => Result): Result {
  const reader = new StoreReader(storePath);
  try {
    reader.freeze();
    return work(reader);
  } finally {
    reader.close();
  }
}

function loadModel({ storePath, documentId }: StoredModel): Model {
  const bytes = reading(storePath, (reader) => reader.documentData.get(documentId, MODEL_DATA));
  return readModel(bytes instanceof Uint8Array ? bytes : new Uint8Array());
}

/** The sentences that are fully annotated, and not marked as to do or doubtful. */
function finishedSentences(reader: StoreReader, documentId: number): { key: number; example: Example }[] {
  const columns = columnsOf(reader.documents.link(documentId)?.header ?? '');
  const held = new Set(
    (['todo', 'doubtful'] as const).flatMap((status) => reader.notes.keysWithStatus(documentId, status)),
  );
  const finished = [];
  for (const page of reader.pages(documentId)) {
    for (const { key, text } of page) {
      const example = held.has(key) ? undefined : exampleOf(readSentence(text, columns));
      if (example) finished.push({ key, example });
    }
  }
  return finished;
}

function packed(model: Model): PackedModel {
  return {
    bytes: writeModel(model),
    fingerprint: fingerprintOf(model),
    sentenceCount: model.data.sentenceCount,
  };
}

const api = {
  /** By a stored model, or else by the rules for English. */
  async suggest(model: StoredModel | null, columns: Columns, text: string): Promise<Suggestion[]> {
    const key = model?.fingerprint ?? 'english';
    if (current?.key !== key)
      current = { key, annotator: model ? Promise.resolve(loadModel(model)) : loadEnglishRules() };
    return suggest(await current.annotator, readSentence(text, columns));
  },

  train(storePath: string, documentIds: readonly number[]): PackedModel {
    const finished = reading(storePath, (reader) =>
      documentIds.flatMap((id) => finishedSentences(reader, id)),
    );
    if (finished.length === 0) {
      throw new UserError(
        'There is nothing to learn from: no sentence is fully annotated without being marked as to do or doubtful.',
      );
    }
    return packed(
      trainOnExamples(
        finished.map(({ example }) => example),
        { onProgress },
      ),
    );
  },

  async readModelFile(path: string): Promise<PackedModel> {
    return packed(await readModelFile(path));
  },

  findLikelyErrors(storePath: string, documentId: number): LikelyError[] {
    const finished = reading(storePath, (reader) => finishedSentences(reader, documentId));
    const disputes = findDisputes(
      finished.map(({ example }) => example),
      { onProgress },
    );
    return disputes.slice(0, MOST_LIKELY_ERRORS).map(({ sentence, ...dispute }) => {
      const { key, example } = finished[sentence]!;
      return { ...dispute, key, forms: example.words.map(({ form }) => form) };
    });
  },

  /** The CoNLL-U of each sentence of a text, and what the user should know of how it was made. */
  async treebankFromText({
    text,
    model,
    titleList,
    ...options
  }: TextJob): Promise<{ texts: string[]; notes: Message[] }> {
    const notes: Message[] = [];
    const titles = titleSource(titleList);
    const document = await runPipeline(text, {
      ...options,
      model: model ? loadModel(model) : undefined,
      titles,
      onNote: titles && ((note) => notes.push(note)),
      onProgress,
    });
    return { texts: enrichedToSentences(document).map(writeSentence), notes };
  },
};

export type LearnApi = typeof api;

const parent = serveParent<LearnCallbacks>(api);
