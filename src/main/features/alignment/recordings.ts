import { stat } from 'node:fs/promises';
import { fileError } from '#main/files/file-error.js';
import { WorkerLink } from '#main/workbench/worker-link.js';
import type { Recording } from './recording.js';
import type { RecordingApi } from './recording.worker.js';

/** Enough to hear and see all of speech, in 173 MB an hour. */
const REVIEW_RATE_HZ = 24_000;
const MOST_KEPT = 2;

/** The recordings that were used last, decoded on a thread of their own. */
export class Recordings {
  readonly #link = new WorkerLink<RecordingApi>('recording', {});
  readonly #kept = new Map<string, Promise<Recording>>();
  #loadingCount = 0;

  /** A file that has changed since it was decoded is decoded again. */
  async get(path: string): Promise<Recording> {
    const { mtimeMs, size } = await stat(path).catch((error: unknown) => {
      throw fileError(error, path);
    });
    const stamp = `${mtimeMs} ${size} ${path}`;
    const recording = this.#kept.get(stamp) ?? this.#load(path, stamp);
    this.#kept.delete(stamp);
    this.#kept.set(stamp, recording);
    for (const old of [...this.#kept.keys()].slice(0, -MOST_KEPT)) this.#kept.delete(old);
    return recording;
  }

  stop(): Promise<void> {
    return this.#link.stop();
  }

  async #load(path: string, stamp: string): Promise<Recording> {
    this.#loadingCount++;
    try {
      return await this.#link.api.loadRecording(path, REVIEW_RATE_HZ);
    } catch (error) {
      this.#kept.delete(stamp);
      throw error;
    } finally {
      // An idle thread never collects its garbage, and would keep every recording alive.
      if (--this.#loadingCount === 0) void this.stop();
    }
  }
}
