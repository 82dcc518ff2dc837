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

/** The tags that each spelling has had, both as written and without regard to case. */
export class Lexicon {
  readonly #tags = new Tally();
  readonly #analyses = new Tally();
  readonly #known = new Map<string, Familiarity>();

  constructor(entries: readonly LexiconEntry[]) {
    this.add(entries, 1);
  }

  /** A `sign` of -1 takes the entries out again. */
  add(entries: readonly LexiconEntry[], sign: 1 | -1): void {
    this.#known.clear();
    for (const [form, , upos, xpos, feats, count] of entries) {
      const analysis = `${upos} ${xpos} ${feats}`;
      for (const key of [form, caseless(form)]) {
        this.#tags.add(key, upos, sign * count);
        this.#analyses.add(key, analysis, sign * count);
      }
    }
  }

  asWritten(form: string): Familiarity {
    const known = this.#known.get(form);
    if (known) return known;
    const ranked = this.#tags.ranked(form);
    if (!ranked[0]) return UNKNOWN;
    const total = ranked.reduce((sum, [, count]) => sum + count, 0);
    const tags = ranked.filter(([, count]) => count >= total * RARE_SHARE).map(([tag]) => tag);
    const familiarity = {
      tags: atom(tags.toSorted().join()),
      commonestTag: atom(ranked[0][0]),
      commonestAnalysis: atom(this.#analyses.ranked(form)[0]?.[0] ?? ''),
      evidence: atom(`${tags.join()} ${Math.min(3, Math.floor(Math.log2(total)))}`),
    };
    this.#known.set(form, familiarity);
    return familiarity;
  }

  inAnyCase(form: string): Familiarity {
    return this.asWritten(caseless(form));
  }
}

/** A key that no form can be, as forms hold no tabs. */
function caseless(form: string): string {
  return `\t${form.toLowerCase()}`;
}
