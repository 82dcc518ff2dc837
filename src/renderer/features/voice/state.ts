import { create } from 'zustand';
import type { Reply } from '#core/features/voice';
import type { voiceService } from '#main/features/voice/contract.js';
import { remote } from '#renderer/shell/remote.js';

export const voiceApi = remote<typeof voiceService>('voice');

type Phase = 'idle' | 'starting' | 'listening' | 'stopping';
/** Until the key is released, until the first pause, or until told to stop. */
export type Mode = 'held' | 'once' | 'handsFree';

export type Question = Extract<Reply, { kind: 'confirm' | 'choose' }>;

/** How one utterance ended. */
export interface Entry {
  readonly id: number;
  readonly atMs: number;
  readonly heard: string;
  readonly outcome: 'done' | 'asked' | 'cancelled' | 'refused' | 'unrecognised' | 'error';
  /** The commands, or the reason why there were none. */
  readonly text: string;
}

export interface VoiceState {
  readonly phase: Phase;
  readonly mode: Mode;
  readonly isAsleep: boolean;
  readonly interim: string;
  /** From 0 to 1. */
  readonly level: number;
  readonly question: Question | null;
  /** The latest first. */
  readonly log: readonly Entry[];
  /** The entry whose edit an undo would take back. */
  readonly undoableId: number | null;
}

const MOST_ENTRIES = 50;

export const useVoice = create<VoiceState>(() => ({
  phase: 'idle',
  mode: 'held',
  isAsleep: false,
  interim: '',
  level: 0,
  question: null,
  log: [],
  undoableId: null,
}));

let lastId = 0;

/** Talk in the room makes one line of the log, not one for each sentence. */
export function record(entry: Omit<Entry, 'id' | 'atMs'>): number {
  const id = ++lastId;
  useVoice.setState(({ log }) => {
    const isRepeat =
      entry.outcome === 'unrecognised' && log[0]?.outcome === 'unrecognised' && log[0].heard === entry.heard;
    return { log: [{ ...entry, id, atMs: Date.now() }, ...log.slice(isRepeat ? 1 : 0, MOST_ENTRIES - 1)] };
  });
  return id;
}
