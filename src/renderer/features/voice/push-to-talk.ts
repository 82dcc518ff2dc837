import { releaseKey, startListening } from './listening.js';
import { useVoice } from './state.js';

/** A shorter press is a tap. */
const TAP_MS = 300;

let keyDown: KeyboardEvent | undefined;

/** Notes the key that is being dispatched, so that an action can tell a key from a menu item. */
export function watchKeys(): void {
  const note = (event: KeyboardEvent): void => {
    keyDown = event;
  };
  window.addEventListener('keydown', note, { capture: true });
}

/** Listens from a press until the window gets one of the events that end it. */
export function talkWhilePressed(press: Event, endings: readonly string[]): void {
  const wasIdle = useVoice.getState().phase === 'idle';
  const held = new AbortController();
  const end = (event: Event): void => {
    if (event instanceof KeyboardEvent && press instanceof KeyboardEvent && event.code !== press.code) return;
    held.abort();
    releaseKey(wasIdle && event.timeStamp - press.timeStamp < TAP_MS);
  };
  for (const name of [...endings, 'blur']) window.addEventListener(name, end, { signal: held.signal });
  startListening('held');
}

/** From a key, it listens while that is held. From a menu, it listens for one utterance. */
export function talk(): void {
  if (!keyDown || keyDown.eventPhase === Event.NONE || keyDown.key === 'Enter') startListening('once');
  else if (!keyDown.repeat) talkWhilePressed(keyDown, ['keyup']);
}
