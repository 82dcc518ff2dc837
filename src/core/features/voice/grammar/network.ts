import { groupBy } from '#core/common';
import { type Arc, END, type Network, START } from '#core/features/speech';
import type { Expansion } from './expansion.js';

/** How a decoder says what a grammar holds. */
export interface Voicing<Word> {
  /** The decoder's words for the ways to say a word; none for one that cannot be pronounced. */
  variants(text: string): readonly Word[];
  /** What stands for any word. */
  readonly anyWord?: Expansion;
}

/** The alternatives of a choice share their states, which makes it a tenth the size of SoundSwallower's own. */
export function buildNetwork<Tag, Word>(expansion: Expansion<Tag>, voicing: Voicing<Word>): Network<Word> {
  const arcs: Arc<Word>[] = [];
  let stateCount = 2;

  function connect(part: Expansion<Tag>, from: number, to: number, logWeight: number): void {
    switch (part.kind) {
      case 'word':
        for (const word of part.isTypedOnly ? [] : voicing.variants(part.text))
          arcs.push({ from, to, word, logWeight });
        return;
      case 'any':
        if (voicing.anyWord && !part.isTypedOnly) connect(voicing.anyWord, from, to, logWeight);
        return;
      case 'rule':
      case 'tagged':
        return connect(part.body, from, to, logWeight);
      case 'choice': {
        const most = part.options.reduce((largest, [, weight]) => Math.max(largest, weight), 0);
        for (const [option, weight] of part.options)
          connect(option, from, to, logWeight + Math.log(weight / most));
        return;
      }
      case 'sequence':
        if (part.parts.length === 0) arcs.push({ from, to, logWeight });
        part.parts.reduce((state, each, at) => {
          const next = at === part.parts.length - 1 ? to : stateCount++;
          connect(each, state, next, at === 0 ? logWeight : 0);
          return next;
        }, from);
        return;
      case 'repeat': {
        const [first, last] = [stateCount++, stateCount++];
        arcs.push({ from, to: first, logWeight }, { from: last, to, logWeight: 0 });
        arcs.push({ from: last, to: first, logWeight: Math.log(Math.min(part.weight, 1)) });
        return connect(part.body, first, last, 0);
      }
    }
  }

  connect(expansion, START, END, 0);
  return renumber(withShortcuts(withoutDeadEnds(arcs)));
}

/** Drops what leads to a word that cannot be said, and what follows one. */
function withoutDeadEnds<Word>(arcs: readonly Arc<Word>[]): Arc<Word>[] {
  const reach = (origin: number, near: 'from' | 'to', far: 'from' | 'to'): Set<number> => {
    const [groups, states] = [groupBy(arcs, (arc) => arc[near]), new Set([origin])];
    for (const state of states) for (const arc of groups.get(state) ?? []) states.add(arc[far]);
    return states;
  };
  const [reached, reaching] = [reach(START, 'from', 'to'), reach(END, 'to', 'from')];
  return arcs.filter(({ from, to }) => reached.has(from) && reaching.has(to));
}

/** A decoder follows one wordless arc at a time, so each series of them gets an arc of its own. */
function withShortcuts<Word>(arcs: readonly Arc<Word>[]): Arc<Word>[] {
  const wordless = groupBy(
    arcs.filter(({ word }) => word === undefined),
    ({ from }) => from,
  );
  const shortcuts = [...wordless.keys()].flatMap((from) => {
    const best = new Map([[from, 0]]);
    const visit = (state: number, sum: number): void => {
      for (const { to, logWeight } of wordless.get(state) ?? []) {
        if (sum + logWeight <= (best.get(to) ?? -Infinity)) continue;
        best.set(to, sum + logWeight);
        visit(to, sum + logWeight);
      }
    };
    visit(from, 0);
    return [...best].slice(1).map(([to, logWeight]) => ({ from, to, logWeight }));
  });
  return [...arcs.filter(({ word }) => word !== undefined), ...shortcuts];
}

function renumber<Word>(arcs: readonly Arc<Word>[]): Network<Word> {
  const states = new Set([START, END, ...arcs.flatMap(({ from, to }) => [from, to])]);
  const numbers = new Map([...states].map((state, number) => [state, number]));
  const moved = arcs.map((arc) => ({
    ...arc,
    from: numbers.get(arc.from) ?? END,
    to: numbers.get(arc.to) ?? END,
  }));
  return { stateCount: states.size, arcs: moved };
}
