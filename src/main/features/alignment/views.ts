import { basename } from 'node:path';
import { type Message, UserError } from '#core/common';
import { type AlignmentRecord, type Verdict, worstFirst } from '#core/features/alignment';
import { overlaps, recordingName, type TimeSpan } from '#core/model';
import type { OpenDocument } from '#main/workbench/documents/open-document.js';
import type { AudioDesk } from './desk.js';
import { isRemote } from './find-recording.js';

/** The recording of a sentence, as the window knows it. */
export type RecordingView =
  | { readonly state: 'none' }
  | { readonly state: 'missing' | 'remote'; readonly name: string; readonly soundUrl: string }
  | { readonly state: 'unreadable'; readonly name: string; readonly cause: Message }
  | ({ readonly state: 'ready' } & ReadyRecording);

export interface ReadyRecording {
  /** The same for all the sentences of a document that share the recording. */
  readonly id: string;
  readonly name: string;
  readonly durationMs: number;
  readonly notes: readonly Message[];
}

export interface TimedSentence {
  readonly key: number;
  readonly text: string;
  readonly record: AlignmentRecord;
}

export interface QueueItem extends Verdict {
  readonly key: number;
  /** The position of its sentence, from 0. */
  readonly index: number;
}

export interface Queue {
  /** The worst of those that have not been accepted. */
  readonly items: readonly QueueItem[];
  readonly openCount: number;
  readonly acceptedCount: number;
}

const MOST_QUEUE_ITEMS = 2000;
const MOST_SENTENCES_SHOWN = 200;

export async function recordingView(desk: AudioDesk, key: number): Promise<RecordingView> {
  const seat = desk.seatOf(key);
  const { document, source } = seat;
  const path = await desk.pathOf(seat);
  if (path === undefined) {
    const state = isRemote(source) ? 'remote' : 'missing';
    return source === '' ? { state: 'none' } : { state, name: recordingName(source), soundUrl: source };
  }
  const name = basename(path);
  try {
    const { durationMs, notes } = await desk.recordings.get(path);
    if (desk.timeline(document).setDuration(source, durationMs)) desk.touch(document);
    return { state: 'ready', id: `${document.id} ${durationMs} ${source} ${path}`, name, durationMs, notes };
  } catch (error) {
    if (error instanceof UserError) return { state: 'unreadable', name, cause: error.detail };
    throw error;
  }
}

/** The sentences of this one's recording that sound within a stretch. */
export async function sentencesWithin(
  desk: AudioDesk,
  key: number,
  span: TimeSpan,
): Promise<TimedSentence[]> {
  return (await desk.entriesOf(desk.seatOf(key)))
    .filter((entry) => entry.span && overlaps(entry.span, span))
    .slice(0, MOST_SENTENCES_SHOWN)
    .map((entry) => ({ key: entry.key, text: desk.textOf(entry.key), record: desk.data.record(entry.key) }));
}

export async function queueOf(desk: AudioDesk, document: OpenDocument): Promise<Queue> {
  const all = (await desk.timeline(document).entries()).flatMap(({ key, doubted }, index) =>
    doubted.map((verdict) => ({ ...verdict, key, index })),
  );
  const open = all.filter(({ isAccepted }) => !isAccepted).sort(worstFirst);
  return {
    items: open.slice(0, MOST_QUEUE_ITEMS),
    openCount: open.length,
    acceptedCount: all.length - open.length,
  };
}
