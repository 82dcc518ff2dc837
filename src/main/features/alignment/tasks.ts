import { rm } from 'node:fs/promises';
import { groupBy, UserError } from '#core/common';
import { alignedWords, type SentenceAlignment } from '#core/features/alignment';
import type { OpenDocument } from '#main/workbench/documents/open-document.js';
import { WorkerLink } from '#main/workbench/worker-link.js';
import type { AudioDesk, Progress, Seat } from './desk.js';
import { downloadRecording, isRemote } from './find-recording.js';
import type { Entry } from './timeline.js';
import type { AlignApi, AlignCallbacks } from './worker/alignment.worker.js';
import { SMALL_HEAP } from './worker/small-heap.js';

export interface AlignSummary {
  readonly alignedCount: number;
  readonly failedCount: number;
  /** Sentences without a recording, and those whose words or times were edited meanwhile. */
  readonly skippedCount: number;
}

/** The wanted sentences of a recording, with those round them up to the nearest that has times. */
function withContext(entries: readonly Entry[], wanted: ReadonlySet<number>): Entry[] {
  const isWanted = ({ key }: Entry): boolean => wanted.has(key);
  const [first, last] = [entries.findIndex(isWanted), entries.findLastIndex(isWanted)];
  const start = entries.findLastIndex(({ span }, at) => at < first && span);
  const end = entries.findIndex(({ span }, at) => at > last && span);
  return entries.slice(Math.max(0, start), end < 0 ? undefined : end + 1);
}

/** The long work of the audio service: one task at a time, with progress, and without effect when cancelled. */
export class AudioTasks {
  readonly aligner = new WorkerLink<AlignApi, AlignCallbacks>(
    'alignment',
    {
      progress: (fraction) => this.#onProgress(fraction),
    },
    SMALL_HEAP,
  );
  #running: AbortController | undefined;
  #onProgress: (fraction: number) => void = () => undefined;

  constructor(private readonly desk: AudioDesk) {
    desk.context.onClose(() => this.cancel());
  }

  async cancel(): Promise<void> {
    this.#running?.abort();
    await this.aligner.stop();
  }

  /** Aligns some sentences, or all. With `keepsTimes` it only scores them. Null when cancelled. */
  align(
    document: OpenDocument,
    keys: readonly number[] | null,
    keepsTimes: boolean,
  ): Promise<AlignSummary | null> {
    return this.#run('aligning', async (signal, report) => {
      const entries = await this.desk.timeline(document).entries();
      const chosen = keys && new Set(keys);
      const wanted = new Set(
        entries
          .filter(({ key, span }) => (chosen?.has(key) ?? true) && (span ?? !keepsTimes))
          .map(({ key }) => key),
      );
      const before = new Map([...wanted].map((key) => [key, this.#stateOf(document, key)]));
      const results = new Map<number, SentenceAlignment>();
      for (const [source, held] of groupBy(entries, (entry) => entry.source)) {
        const [done, share] = [results.size, held.filter(({ key }) => wanted.has(key)).length];
        this.#onProgress = (fraction) => report((done + fraction * share) / wanted.size);
        if (share > 0)
          await this.#alignRecording(
            { document, source },
            withContext(held, wanted),
            wanted,
            results,
            signal,
          );
      }
      signal.throwIfAborted();
      if (results.size === 0) throw new UserError('There is nothing to align: attach a recording first.');
      const kept = new Map([...results].filter(([key]) => this.#stateOf(document, key) === before.get(key)));
      if (keepsTimes)
        for (const [key, alignment] of kept) kept.set(key, this.#withStoredPhones(key, document, alignment));
      this.desk.keep(document, kept, keepsTimes ? null : 'align');
      const failedCount = [...kept.values()].filter(({ failure }) => failure).length;
      return { alignedCount: kept.size - failedCount, failedCount, skippedCount: wanted.size - kept.size };
    });
  }

  /** Fetches a remote `sound_url`. What turns out to be no recording is not kept. */
  download({ document, source }: Seat): Promise<void | null> {
    if (!isRemote(source)) throw new UserError('This sentence names no recording on the web.');
    return this.#run('downloading', async (signal, report) => {
      const path = await downloadRecording(source, this.desk.folders(document), signal, report);
      await this.desk.recordings.get(path).catch(async (error: unknown) => {
        await rm(path, { force: true });
        throw error;
      });
      this.desk.touch(document);
    });
  }

  async #alignRecording(
    seat: Seat,
    entries: readonly Entry[],
    wanted: ReadonlySet<number>,
    results: Map<number, SentenceAlignment>,
    signal: AbortSignal,
  ): Promise<void> {
    const { desk } = this;
    const path = await desk.pathOf(seat);
    if (path === undefined) return;
    const recording = await desk.recordings.get(path);
    signal.throwIfAborted();
    const sentences = entries.map(({ key }) => ({
      text: desk.textOf(key),
      record: desk.data.record(key),
      isWanted: wanted.has(key),
    }));
    const { columns } = seat.document;
    const alignments = await this.aligner.api.align({
      ...desk.data.options(seat.document),
      recording,
      columns,
      sentences,
    });
    entries.forEach(({ key }, at) => alignments[at] && results.set(key, alignments[at]));
  }

  /** The words and times of a sentence. Its annotation may change while it is being aligned. */
  #stateOf(document: OpenDocument, key: number): string {
    const { words } = this.desk.sentenceOf(document, key);
    return words
      .map((word) => [word.form, word.miscValue('AlignBegin'), word.miscValue('AlignEnd')].join())
      .join('\t');
  }

  /** Scoring an imported alignment leaves its phones. */
  #withStoredPhones(key: number, document: OpenDocument, alignment: SentenceAlignment): SentenceAlignment {
    const sentence = this.desk.sentenceOf(document, key);
    const stored = alignedWords(sentence, this.desk.data.record(key));
    const words = alignment.words.map((entry, at) => {
      const phones = sentence.words[at] && stored.get(sentence.words[at])?.phones;
      return phones?.length ? { ...entry, phones } : entry;
    });
    return { ...alignment, words };
  }

  async #run<Result>(
    task: Progress['task'],
    work: (signal: AbortSignal, report: (fraction: number) => void) => Promise<Result>,
  ): Promise<Result | null> {
    if (this.#running)
      throw new UserError('An alignment or a download is under way. Wait for it, or cancel it.');
    const { signal } = (this.#running = new AbortController());
    let shownPercent = -1;
    const report = (fraction: number): void => {
      if (Math.floor(100 * fraction) === shownPercent || signal.aborted) return;
      shownPercent = Math.floor(100 * fraction);
      this.desk.context.emit('progress', { task, fraction });
    };
    try {
      report(0);
      return await work(signal, report);
    } catch (error) {
      if (signal.aborted) return null;
      throw error;
    } finally {
      this.#running = undefined;
      this.desk.context.emit('progress', null);
    }
  }
}
