import { Pronouncer, type SentenceAlignment } from '#core/features/alignment';
import type { Pronounced } from '#core/features/speech';
import { serveParent, WorkerLink } from '#main/workbench/worker-link.js';
import { type AlignJob, runAlignJob, type SpeechOptions } from './align-job.js';
import { decoderPool } from './hearing.js';
import type { RefineApi } from './refine.worker.js';
import { SMALL_HEAP } from './small-heap.js';

export interface AlignCallbacks {
  progress(fraction: number): void;
}

const decoderOf = decoderPool({ comparableScores: true, isCoarse: true });
/** It ends with this thread. */
const refiner = new WorkerLink<RefineApi>('refine', {}, SMALL_HEAP);

const api = {
  async align(job: AlignJob): Promise<(SentenceAlignment | undefined)[]> {
    const [decoder] = await Promise.all([decoderOf(job.model), refiner.api.prepare(job.model)]);
    return runAlignJob(job, {
      decoder,
      refine: (words) => refiner.api.refine(job.model, job.recording, words),
      onProgress: (fraction) => void parent.progress(fraction),
    });
  },

  async pronounce(
    forms: readonly string[],
    { model, lexicon, isApproximate }: SpeechOptions,
  ): Promise<Pronounced[]> {
    const pronouncer = new Pronouncer(await decoderOf(model), lexicon, isApproximate);
    return forms.map((form) => pronouncer.say(form));
  },
};

export type AlignApi = typeof api;

const parent = serveParent<AlignCallbacks>(api);
