import { z } from 'zod';
import { SPEECH_LANGUAGES } from '#core/features/speech';
import {
  CIRCUMSTANCES,
  CUSTOM_WORDINGS,
  NO_USAGE,
  SENSITIVITIES,
  type Usage,
  USAGE_FIELDS,
} from '#core/features/voice';
import { STANDARD_COLUMNS } from '#core/model';
import { usageService } from '#main/features/search/contract.js';
import { defineService, ID, method } from '#main/workbench/service.js';
import { WorkerLink } from '#main/workbench/worker-link.js';
import type { Briefing, VoiceWorker } from './worker/voice.worker.js';

const SAMPLES = z.instanceof(Float32Array);

const SITUATION = z.object({
  documentId: ID.nullable(),
  text: z.string(),
  entityDeclaration: z.string().optional(),
  selection: z.string().nullable(),
  language: z.enum(SPEECH_LANGUAGES),
  sensitivity: z.enum(SENSITIVITIES),
  custom: CUSTOM_WORDINGS,
  circumstances: z.array(z.enum(CIRCUMSTANCES)),
  menu: z.array(z.object({ id: z.string(), title: z.string() })),
});
export type Situation = z.infer<typeof SITUATION>;

const USAGE_LIFE_MS = 30_000;
const MOST_VALUES = 6000;

/** The decoder's side of voice control. What the words mean is for the window to say. */
export default defineService('voice', (context) => {
  let briefing: Promise<Briefing> | undefined;
  let briefed: Promise<void> | undefined;
  let counted: { documentId: number; atMs: number; usage: Promise<Usage> } | undefined;
  const link = new WorkerLink<VoiceWorker>('voice', {}, { onCrash: () => (briefed = undefined) });
  context.onClose(() => link.stop());

  async function count(documentId: number): Promise<Usage> {
    const { values } = context.use(usageService);
    const entries = USAGE_FIELDS.map(async (field) => {
      const counts = await values(documentId, field, { limit: MOST_VALUES });
      return [field, new Map(counts.map(({ value, count }) => [value, count]))] as const;
    });
    return { ...NO_USAGE, ...Object.fromEntries(await Promise.all(entries)) };
  }

  function usageOf(documentId: number | null): Promise<Usage> {
    if (documentId === null) return Promise.resolve(NO_USAGE);
    if (counted?.documentId !== documentId || Date.now() - counted.atMs > USAGE_LIFE_MS) {
      // The universal labels and the sentence's own can be said without the counts.
      counted = { documentId, atMs: Date.now(), usage: count(documentId).catch(() => NO_USAGE) };
    }
    return counted.usage;
  }

  /** A worker that has crashed is started again and briefed anew. */
  async function ready(): Promise<void> {
    briefed ??= briefing?.then((latest) => link.api.brief(latest));
    await briefed;
  }

  return {
    /** The counts of a treebank's labels, without its words. */
    labels: method([ID.nullable()], async (documentId): Promise<Usage> => {
      return { ...(await usageOf(documentId)), form: NO_USAGE.form, lemma: NO_USAGE.lemma };
    }),

    /** Says what to listen for from now on. `isFresh` drops the audio that an earlier start has left. */
    attend: method([SITUATION, z.boolean()], async ({ documentId, ...situation }, isFresh) => {
      const columns = documentId === null ? STANDARD_COLUMNS : context.documents.get(documentId).columns;
      briefing = usageOf(documentId).then((usage) => ({ ...situation, columns, usage }));
      briefed = undefined;
      await ready();
      if (isFresh) await link.api.clear();
    }),

    /** Samples are at `SPEECH_RATE_HZ`. */
    push: method([SAMPLES, z.boolean()], (samples, endsAtPause) =>
      ready().then(() => link.api.push(samples, endsAtPause)),
    ),
    finish: method([SAMPLES], (rest) => ready().then(() => link.api.finish(rest))),
  };
});
