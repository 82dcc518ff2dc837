import type { Action } from '../shell/feature.js';

type Bindings = Record<string, string[]>;

/** The bindings once an action has this chord alone, or none. An action that had it in the same place loses it. */
export function rebind(
  bindings: Bindings,
  actions: readonly Action[],
  action: Action,
  chord: string | null,
): { bindings: Bindings; losers: Action[] } {
  const keysOf = ({ id, keys = [] }: Action): readonly string[] => bindings[id] ?? keys;
  const losers = actions.filter(
    (other) =>
      other !== action && other.within === action.within && chord !== null && keysOf(other).includes(chord),
  );
  const taken = Object.fromEntries(
    losers.map((loser) => [loser.id, keysOf(loser).filter((key) => key !== chord)]),
  );
  return { bindings: { ...bindings, ...taken, [action.id]: chord === null ? [] : [chord] }, losers };
}
