import type { Action } from '#renderer/shell/feature.js';

type Bindings = Record<string, string[]>;

const keysIn = (bindings: Bindings, { id, keys = [] }: Action): readonly string[] => bindings[id] ?? keys;

/** The other actions that have this chord in the same place. Only one of them can answer to it. */
export function rivalsFor(
  bindings: Bindings,
  actions: readonly Action[],
  action: Action,
  chord: string,
): Action[] {
  return actions.filter(
    (other) => other !== action && other.within === action.within && keysIn(bindings, other).includes(chord),
  );
}

/** The bindings once an action has this chord alone, or none. An action that had it in the same place loses it. */
export function rebind(
  bindings: Bindings,
  actions: readonly Action[],
  action: Action,
  chord: string | null,
): { bindings: Bindings; losers: Action[] } {
  const losers = chord === null ? [] : rivalsFor(bindings, actions, action, chord);
  const taken = Object.fromEntries(
    losers.map((loser) => [loser.id, keysIn(bindings, loser).filter((key) => key !== chord)]),
  );
  return { bindings: { ...bindings, ...taken, [action.id]: chord === null ? [] : [chord] }, losers };
}
