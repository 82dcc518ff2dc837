import { getOrAdd } from '#core/common';
import type { WordFields } from '../fields.js';
import { atom } from './features.js';
import { Tally } from './tally.js';

/** A word of the training data with one of its analyses, and how often it had it. */
export type LexiconEntry = readonly [
  form: string,
  lemma: string,
  upos: string,
  xpos: string,
  feats: string,
  count: number,
];

export function countEntries(words: Iterable<WordFields>): LexiconEntry[] {
  const entries = new Map<string, [...LexiconEntry]>();
  for (const { form, lemma, upos, xpos, feats } of words) {
    const key = `${form}\t${lemma}\t${upos}\t${xpos}\t${feats}`;
    const entry = entries.get(key);
    if (entry) entry[5]++;
    else entries.set(key, [form, lemma, upos, xpos, feats, 1]);
  }
  return [...entries.values()];
}

/** What the training data says about a spelling, as atoms. All are 0 for an unknown word. */
export interface Familiarity {
  /** The set of its parts of speech. */
  readonly tags: number;
  readonly commonestTag: number;
  readonly commonestAnalysis: number;
  /** The same set, with how often it was seen. */
  readonly evidence: number;
}

const UNKNOWN: Familiarity = { tags: 0, commonestTag: 0, commonestAnalysis: 0, evidence: 0 };
const RARE_SHARE = 0.03;

/** The words of the training data, by their spelling. */
export class Lexicon {
  readonly #entries = new Map<string, LexiconEntry[]>();
  readonly #asWritten = new Map<string, Familiarity>();
  readonly #inAnyCase = new Map<string, Familiarity>();

  constructor(readonly entries: readonly LexiconEntry[]) {
    for (const entry of entries) {
      const lower = entry[0].toLowerCase();
      getOrAdd(this.#entries, lower, () => []).push(entry);
    }
  }

  /** The entries of a form in any case. */
  lookUp(form: string): readonly LexiconEntry[] {
    return this.#entries.get(form.toLowerCase()) ?? [];
  }

  asWritten(form: string): Familiarity {
    return (
      this.#asWritten.get(form) ??
      remember(
        this.#asWritten,
        form,
        this.lookUp(form).filter((entry) => entry[0] === form),
      )
    );
  }

  inAnyCase(form: string): Familiarity {
    return this.#inAnyCase.get(form) ?? remember(this.#inAnyCase, form, this.lookUp(form));
  }
}

function remember(
  known: Map<string, Familiarity>,
  form: string,
  entries: readonly LexiconEntry[],
): Familiarity {
  if (entries.length === 0) return UNKNOWN;
  const tally = new Tally();
  let total = 0;
  for (const [, , upos, xpos, feats, count] of entries) {
    tally.add('tag', upos, count);
    tally.add('analysis', `${upos} ${xpos} ${feats}`, count);
    total += count;
  }
  const tags = tally
    .ranked('tag')
    .filter(([, count]) => count >= total * RARE_SHARE)
    .map(([tag]) => tag);
  const familiarity = {
    tags: atom(tags.toSorted().join()),
    commonestTag: atom(tags[0] ?? ''),
    commonestAnalysis: atom(tally.ranked('analysis')[0]![0]),
    evidence: atom(`${tags.join()} ${Math.min(3, Math.floor(Math.log2(total)))}`),
  };
  known.set(form, familiarity);
  return familiarity;
}
