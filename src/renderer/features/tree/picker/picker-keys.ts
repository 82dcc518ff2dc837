import type { Direction } from '#core/layout';
import { findAction, keysOf, runAction } from '#renderer/shell/actions.js';
import { chordOf } from '#renderer/shell/chords.js';
import type { Question } from './question.js';
import { answer, closePicker, moveHighlight, skip, takeBack, usePicker } from './session.js';

type Hint = readonly [chord: string, hint: string];

/** These work from the picker, as their keys often follow the last answer before it has closed. */
const LEAVING_ACTIONS = ['sentences.next', 'sentences.previous', 'sentences.finish'];

/** A key that writes a character stays with the field, whatever it is bound to. */
function isBound(actionId: string, chord: string): boolean {
  const action = findAction(actionId);
  return action !== undefined && keysOf(action).includes(chord) && !/^(Shift\+)?(.|Space)$/.test(chord);
}

/** The two keys most worth knowing for a question. */
export function keyHints({ kind, repeats, isOnce }: Question, isAnnotating: boolean): Hint[] {
  const accept: Hint = [kind === 'text' || repeats ? 'Enter' : 'Space', 'accept'];
  if (isAnnotating) return [accept, ['Shift+Tab', 'back']];
  if (repeats) return [accept, ['Space', 'another']];
  return [accept, isOnce ? ['Escape', 'cancel'] : ['Tab', 'nextWord']];
}

/** What a key does in the picker; undefined for one that is the text field's own. `seen` is the highlighted value. */
export function actionOfKey(
  event: KeyboardEvent,
  { kind, repeats, isOnce }: Question,
  direction: Direction,
  seen: string | undefined,
): (() => void) | undefined {
  const chord = (!event.isComposing && chordOf(event)) || '';
  if (isBound('edit.undo', chord) && !usePicker.getState().entry.text) return takeBack;
  const leaving = LEAVING_ACTIONS.find((id) => isBound(id, chord));
  if (leaving) {
    return () => {
      closePicker();
      void runAction(leaving);
    };
  }

  const rightwards = direction === 'rtl' ? -1 : 1;
  const actions: Record<string, () => void> = {
    ArrowDown: () => moveHighlight(1),
    ArrowUp: () => moveHighlight(-1),
    Escape: () => closePicker(),
    Enter: () => answer('close', seen),
    Tab: () => answer(isOnce ? 'close' : 'next word', seen),
    'Shift+Enter': () => skip(1),
    'Shift+Tab': () => skip(-1),
    ...(kind !== 'text' && { Space: () => answer(repeats ? 'again' : 'close', seen) }),
    ...(kind === 'node' && {
      ArrowRight: () => moveHighlight(rightwards),
      ArrowLeft: () => moveHighlight(-rightwards),
    }),
  };
  // Shift is often still down after a tag typed in capitals.
  return actions[chord === 'Shift+Space' ? 'Space' : chord];
}
