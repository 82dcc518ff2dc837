import { z } from 'zod';
import { defineSetting } from '#core/common';
import { chordOf, writesCharacter } from './chords.js';
import { type Action, features } from './feature.js';
import { showError } from './notices.js';
import { getSetting, useSetting } from './settings.js';
import { useWorkspace } from './workspace.js';

/** The chords that the user has given actions in place of their defaults, by action id. */
export const KEY_BINDINGS = defineSetting('keys', z.record(z.string(), z.array(z.string())), {});

const TEXT_FIELD =
  'input:not([type="checkbox"], [type="radio"]), textarea, select, [role="textbox"], [contenteditable], [role="menu"]';
const CONTROL = 'button, input, summary, [role="tab"], [role="separator"], [role="slider"], [role="dialog"]';
const CONTROL_KEYS = /^(Shift\+)?(Enter|Space|Tab|Arrow\w+|Home|End)$/;

export function allActions(): Action[] {
  return features().flatMap((feature) => feature.actions ?? []);
}

export function findAction(id: string): Action | undefined {
  return allActions().find((action) => action.id === id);
}

export function isEnabled(action: Action): boolean {
  return action.isEnabled?.(useWorkspace.getState()) ?? true;
}

/** The chords in force for an action. */
export function keysOf(action: Action, bindings = getSetting(KEY_BINDINGS)): readonly string[] {
  const owner = (action.sharesKeysOf && findAction(action.sharesKeysOf)) || action;
  return bindings[owner.id] ?? owner.keys ?? [];
}

/** The first chord of an action, for a hint or a tooltip. */
export function useChord(actionId: string): string | undefined {
  const bindings = useSetting(KEY_BINDINGS);
  const action = findAction(actionId);
  return action && keysOf(action, bindings)[0];
}

/** Does nothing for an action that is unknown or disabled. It never rejects: a failure is shown. */
export async function runAction(id: string): Promise<void> {
  const action = findAction(id);
  try {
    if (action && isEnabled(action)) await action.run();
  } catch (error) {
    showError(error);
  }
}

export function isTyping(target: EventTarget | null = document.activeElement): boolean {
  return target instanceof Element && target.closest(TEXT_FIELD) !== null;
}

/** Runs the action bound to a key that the focused control has left unhandled. */
export function dispatchKey(event: KeyboardEvent): void {
  const chord = chordOf(event);
  const { target } = event;
  if (!chord || event.defaultPrevented || event.isComposing || !(target instanceof Element)) return;
  if (CONTROL_KEYS.test(chord) && target.closest(CONTROL)) return;

  const region =
    target.closest<HTMLElement>('[data-region]')?.dataset.region ?? (target === document.body ? 'tree' : '');
  const bindings = getSetting(KEY_BINDINGS);
  // A key that writes a character is never taken from a text field, whatever it has been bound to.
  const mayInterrupt = (action: Action): boolean =>
    action.worksWhileTyping === true && !writesCharacter(chord);
  const candidates = allActions().filter(
    (action) =>
      keysOf(action, bindings).includes(chord) &&
      (!isTyping(target) || mayInterrupt(action)) &&
      isEnabled(action),
  );
  const here = candidates.filter(({ within = region }) => within === region);
  // A key that the user has bound must not be lost to a default that came later. A pane's own keys still win in it.
  const isBound = ({ id, sharesKeysOf = id }: Action): boolean => Object.hasOwn(bindings, sharesKeysOf);
  const rivals = here.some(isBound)
    ? here.filter((each) => isBound(each) || (each.within ?? 'tree') !== 'tree')
    : here;
  const action = rivals.find(({ within }) => within) ?? rivals[0];
  if (!action) return;
  event.preventDefault();
  void runAction(action.id);
}
