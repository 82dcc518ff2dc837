import { setImmediate } from 'node:timers/promises';
import { readSentence } from '#core/conllu';
import { EMPTY_RECORD, judgeAlignment, type Verdict } from '#core/features/alignment';
import { sentenceSpan, type TimeSpan } from '#core/model';
import type { OpenDocument } from '#main/workbench/documents/open-document.js';
import type { AudioData } from './alignment-data.js';

/** What is known of one sentence without reading it again. */
export interface Entry {
  readonly key: number;
  readonly source: string;
  readonly span?: TimeSpan;
  /** The verdicts that have doubts, accepted or not. */
  readonly doubted: readonly Verdict[];
  readonly guessed: readonly string[];
}

/** The longest that reading holds up the edits of the user. */
const SLICE_MS = 8;
const NONE: readonly never[] = [];

/** The sentences of a document by recording, time and doubt. After the first reading it costs what has changed. */
export class Timeline {
  readonly #entries = new Map<number, Entry>();
  readonly #durationsMs = new Map<string, number>();

  constructor(
    private readonly document: OpenDocument,
    private readonly data: AudioData,
  ) {}

  /** Forgets one sentence, or all. */
  forget(key?: number): void {
    if (key === undefined) this.#entries.clear();
    else this.#entries.delete(key);
  }

  durationMs(source: string): number | undefined {
    return this.#durationsMs.get(source);
  }

  /** From now on, times beyond this are in doubt. It returns whether that is news. */
  setDuration(source: string, durationMs: number): boolean {
    if (this.#durationsMs.get(source) === durationMs) return false;
    this.#durationsMs.set(source, durationMs);
    for (const entry of this.#entries.values()) if (entry.source === source) this.forget(entry.key);
    return true;
  }

  /** In the order of the document. */
  async entries(): Promise<Entry[]> {
    const entries: Entry[] = [];
    let sliceEnd = performance.now() + SLICE_MS;
    for (const key of [...this.document.order.keys]) {
      const known = this.#entries.get(key);
      const entry = known ?? this.#read(key);
      if (entry) entries.push(entry);
      if (known || performance.now() < sliceEnd) continue;
      await setImmediate();
      if (this.document.signal.aborted) return [];
      sliceEnd = performance.now() + SLICE_MS;
    }
    return entries;
  }

  #read(key: number): Entry | undefined {
    const text = this.document.store.sentences.find(key)?.text;
    if (typeof text !== 'string') return undefined;
    const record = this.data.record(key);
    const source = this.data.sourceOf(key, text);
    let entry: Entry = { key, source, doubted: NONE, guessed: NONE };
    if (record !== EMPTY_RECORD || text.includes('Align')) {
      const sentence = readSentence(text, this.document.columns);
      const doubted = judgeAlignment(sentence, record, this.durationMs(source)).filter(
        ({ doubts }) => doubts.length > 0,
      );
      const guessed = record.words.filter(({ isGuessed }) => isGuessed).map(({ form }) => form);
      entry = { key, source, span: sentenceSpan(sentence), doubted, guessed };
    }
    this.#entries.set(key, entry);
    return entry;
  }
}
