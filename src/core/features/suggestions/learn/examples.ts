import { findFaults, isTree, type Sentence, UNSET } from '#core/model';
import { type WordFields, wordFields } from '../fields.js';
import { headsOf } from '../trees.js';

/** What training keeps of a finished sentence. */
export interface Example {
  readonly words: readonly WordFields[];
  /** Each multiword token's form, followed by those of its words. */
  readonly contractions: readonly (readonly string[])[];
}

/** The sentence as an example, if every word has a UPOS, a head and a relation, and the heads make one tree. */
export function exampleOf(sentence: Sentence): Example | undefined {
  const words = wordFields(sentence);
  const isAnnotated = words.every(({ upos, deprel }) => upos !== UNSET && deprel !== UNSET);
  if (!isAnnotated || !isTree(headsOf(words)) || findFaults(sentence).length > 0) return undefined;
  const contractions = sentence.multiwordTokens.map((token) =>
    [token, ...token.words].map(({ form }) => form),
  );
  return { words, contractions };
}

/**
 * Cuts a series into up to `count` runs, and gives each with all the others. They are runs, not samples, because
 * neighbouring sentences share their rare words, which new text does not.
 */
export function folds<Item>(items: readonly Item[], count: number): { held: Item[]; rest: Item[] }[] {
  const runs = Math.min(count, items.length);
  return Array.from({ length: runs }, (_, run) => {
    const [start, end] = [
      Math.floor((run * items.length) / runs),
      Math.floor(((run + 1) * items.length) / runs),
    ];
    return { held: items.slice(start, end), rest: [...items.slice(0, start), ...items.slice(end)] };
  });
}
