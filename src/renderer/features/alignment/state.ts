import { create } from 'zustand';
import { type AlignmentRecord, EMPTY_RECORD } from '#core/features/alignment';
import { type TimeSpan, type Word, wordSpan } from '#core/model';
import type { alignmentService, Progress } from '#main/features/alignment/contract.js';
import { remote } from '#renderer/shell/remote.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { selectedToken, useWorkspace, type Workspace } from '#renderer/shell/workspace.js';

export const audio = remote<typeof alignmentService>('alignment');

export const SPEEDS = [1, 0.75, 0.5] as const;

interface AudioState {
  /** The stretch of the recording that is in sight. */
  readonly view: TimeSpan;
  /** Where the view ends at the latest: at the end of the recording, or of times that lie beyond it. */
  readonly extentMs: number;
  /** What the user has marked in the signal: a stretch, or a cursor of no length. */
  readonly marked: TimeSpan | null;
  readonly playheadMs: number | null;
  readonly isLooping: boolean;
  readonly speed: number;
  readonly side: 'queue' | 'pronunciations';
  readonly progress: Progress | null;
  /** Rises when the service's own data changes. */
  readonly stamp: number;
}

export const useAudio = create<AudioState>(() => ({
  view: { beginMs: 0, endMs: 10_000 },
  extentMs: Infinity,
  marked: null,
  playheadMs: null,
  isLooping: false,
  speed: 1,
  side: 'queue',
  progress: null,
  stamp: 0,
}));

export function useStamp(): number {
  return useAudio(({ stamp }) => stamp);
}

export function useRecord(key: number): AlignmentRecord {
  const [stamp, text] = [useStamp(), useWorkspace(({ view }) => view?.text)];
  const answer = useQuery(async () => ({ key, record: await audio.record(key) }), [key, text, stamp]);
  return answer?.key === key ? answer.record : EMPTY_RECORD;
}

/** The selected word; the first of a selected multiword token. */
export function selectedWord(workspace: Workspace = useWorkspace.getState()): Word | undefined {
  const token = selectedToken(workspace);
  return token?.kind === 'multiword' ? token.words[0] : token?.kind === 'word' ? token : undefined;
}

/** Times that are reversed still show which stretch is meant. */
export function forwards({ beginMs, endMs }: TimeSpan): TimeSpan {
  return { beginMs: Math.min(beginMs, endMs), endMs: Math.max(beginMs, endMs) };
}

export function selectedSpan(): TimeSpan | undefined {
  const [{ sentence }, word] = [useWorkspace.getState(), selectedWord()];
  const span = sentence && word && wordSpan(sentence, word);
  return span ? forwards(span) : undefined;
}

export function widened({ beginMs, endMs }: TimeSpan, byMs: number): TimeSpan {
  return { beginMs: beginMs - byMs, endMs: endMs + byMs };
}

/** `1:02.350`, with hours where there are any. */
export function clockTime(ms: number, decimals = 3): string {
  const [whole = '', fraction] = (Math.max(0, ms) / 1000).toFixed(decimals).split('.');
  const seconds = Number(whole);
  const two = (value: number): string => `${value % 60}`.padStart(2, '0');
  const minutes = Math.floor(seconds / 60);
  const head = minutes < 60 ? `${minutes}` : `${Math.floor(minutes / 60)}:${two(minutes)}`;
  return `${head}:${two(seconds)}${fraction ? `.${fraction}` : ''}`;
}
