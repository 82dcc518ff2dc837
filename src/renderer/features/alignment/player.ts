import { UserError } from '#core/common';
import { LONGEST_CLIP_MS } from '#core/features/alignment';
import { encodeWav } from '#core/features/speech';
import { lengthMs, sentenceSpan, type TimeSpan, wordSpan } from '#core/model';
import { clearMarks, setMarks } from '#renderer/shell/marks.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { audio, selectedSpan, useAudio, widened } from './state.js';
import { scrollTo } from './view.js';

const CONTEXT_MS = 1000;

/** The element plays a file of just the wanted stretch, so it stops on the sample and keeps the pitch when slowed. */
const element = new Audio();
let turn = 0;
let litIds = '';

function light(ms: number): void {
  const { sentence, view } = useWorkspace.getState();
  const words = (sentence?.words ?? []).filter((word) => {
    const span = sentence && wordSpan(sentence, word);
    return span && span.beginMs <= ms && ms < span.endMs;
  });
  const ids = `${view?.key} ${words.map(({ id }) => id).join()}`;
  if (view && ids !== litIds)
    setMarks(
      'audio',
      view.key,
      words.map(({ id }) => ({ id, part: 'word', tone: 'playing' })),
    );
  litIds = ids;
}

export function stop(): void {
  turn++;
  element.pause();
  URL.revokeObjectURL(element.src);
  litIds = '';
  clearMarks('audio');
  useAudio.setState({ playheadMs: null });
}

function follow(span: TimeSpan, ownTurn: number): void {
  if (turn !== ownTurn) return;
  if (element.ended) return stop();
  const { view, isLooping, speed, playheadMs: lastMs } = useAudio.getState();
  const playheadMs = span.beginMs + element.currentTime * 1000;
  element.loop = isLooping;
  if (element.playbackRate !== speed) element.playbackRate = speed;
  const hasLeftView = playheadMs > view.endMs && lastMs !== null && lastMs <= view.endMs;
  if (hasLeftView && span.endMs - view.endMs > CONTEXT_MS) scrollTo(playheadMs);
  useAudio.setState({ playheadMs });
  light(playheadMs);
  requestAnimationFrame(() => follow(span, ownTurn));
}

/** Plays a stretch of the current sentence's recording, or its first two minutes. */
export async function play(wanted: TimeSpan): Promise<void> {
  stop();
  const [ownTurn, key] = [turn, useWorkspace.getState().view?.key];
  const beginMs = Math.max(0, Math.round(wanted.beginMs));
  const span = { beginMs, endMs: Math.min(wanted.endMs, beginMs + LONGEST_CLIP_MS) };
  if (key === undefined || lengthMs(span) <= 0) return;
  const { samples, rateHz } = await audio.clip(key, span);
  if (turn !== ownTurn) return;
  if (samples.length === 0) throw new UserError('These times lie beyond the end of the recording.');
  element.src = URL.createObjectURL(new Blob([encodeWav(samples, rateHz)], { type: 'audio/wav' }));
  element.defaultPlaybackRate = useAudio.getState().speed;
  // A newer sound interrupts this one, which is no failure.
  await element.play().catch((error: unknown) => {
    if (turn === ownTurn) throw error;
  });
  follow(span, ownTurn);
}

export function isPlaying(): boolean {
  return useAudio.getState().playheadMs !== null;
}

export function sentenceOrView(): TimeSpan {
  const { sentence } = useWorkspace.getState();
  return (sentence && sentenceSpan(sentence)) ?? useAudio.getState().view;
}

/** As in Praat: the marked stretch, or from the cursor on. Without a mark, the word or else the sentence. */
function chosenSpan(): TimeSpan {
  const [{ marked, view }, word] = [useAudio.getState(), selectedSpan()];
  if (marked) return lengthMs(marked) > 0 ? marked : { beginMs: marked.beginMs, endMs: view.endMs };
  return word && lengthMs(word) > 0 ? word : sentenceOrView();
}

export async function playOrStop(): Promise<void> {
  if (isPlaying()) stop();
  else await play(chosenSpan());
}

export function playContext(): Promise<void> {
  return play(widened(useAudio.getState().marked ?? selectedSpan() ?? sentenceOrView(), CONTEXT_MS));
}
