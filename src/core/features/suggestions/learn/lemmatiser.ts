import { sumBy } from '#core/common';
import { UNSET } from '#core/model';
import type { Lexicon, LexiconEntry } from './lexicon.js';
import { Tally } from './tally.js';

export interface LemmaGuess {
  readonly lemma: string;
  readonly confidence: number;
}

interface TaggedForm {
  readonly form: string;
  readonly upos: string;
  readonly xpos: string;
  readonly feats: string;
}

const LONGEST_ENDING = 6;
const MOST_RULES = 24;
/** How many words of evidence a longer ending needs to weigh as much as the shorter one. */
const SMOOTHING = 1.5;
/** How much likelier a rule is when it gives a lemma that the training data has. */
const KNOWN_LEMMA_ODDS = 8;
/** The odds left to a lemma that neither the lexicon nor a rule gives. */
const DOUBT = 0.12;

const RECASINGS: Readonly<Record<string, (text: string) => string>> = {
  keep: (text) => text,
  lower: (text) => text.toLowerCase(),
  title: (text) =>
    text.replace(/^(.)(.*)$/su, (_, a: string, b: string) => a.toUpperCase() + b.toLowerCase()),
  upper: (text) => text.toUpperCase(),
};

/** The start and length of the longest stretch that two words share, in each. */
function commonStem(form: string, lemma: string): [inForm: number, inLemma: number, length: number] {
  let best: [number, number, number] = [0, 0, 0];
  for (let a = 0; a + best[2] < form.length; a++) {
    for (let b = 0; b + best[2] < lemma.length; b++) {
      let length = 0;
      while (a + length < form.length && form[a + length] === lemma[b + length]) length++;
      if (length > best[2]) best = [a, b, length];
    }
  }
  return best;
}

/** How a form becomes its lemma: a recasing, then a prefix and a suffix with their replacements. */
function ruleOf(form: string, lemma: string): string {
  const rules = Object.entries(RECASINGS).map(([name, recase]) => {
    const cased = recase(form);
    const [a, b, length] = commonStem(cased, lemma);
    const parts = [
      name,
      cased.slice(0, a),
      lemma.slice(0, b),
      cased.slice(a + length),
      lemma.slice(b + length),
    ];
    return { length, parts };
  });
  return rules
    .reduce((best, rule) => (rule.length > best.length ? rule : best))
    .parts.join('\t')
    .replace(/\t+$/, '');
}

function applyRule(rule: string, form: string): string | undefined {
  const [name = '', prefix = '', newPrefix = '', suffix = '', newSuffix = ''] = rule.split('\t');
  const cased = RECASINGS[name]!(form);
  if (cased.length <= prefix.length + suffix.length || !cased.startsWith(prefix) || !cased.endsWith(suffix))
    return;
  return newPrefix + cased.slice(prefix.length, cased.length - suffix.length) + newSuffix;
}

/** How much an entry for the same spelling says about a word; 0 when it is of another part of speech. */
function likeness(word: TaggedForm, [form, lemma, upos, xpos, feats]: LexiconEntry): number {
  if (upos !== word.upos || lemma === UNSET) return 0;
  return 1 + (form === word.form ? 4 : 0) + (xpos === word.xpos ? 2 : 0) + (feats === word.feats ? 1 : 0);
}

/** The keys under which rules are counted, least telling first. */
function ruleKeys({ form, upos, xpos, feats }: TaggedForm): string[] {
  const lower = form.toLowerCase();
  const kind = `${upos}\t${form === lower ? 'x' : form === form.toUpperCase() ? 'X' : 'Xx'}`;
  const keys = [kind, `${kind}\t${lower.slice(-2)}`];
  for (let length = 0; length <= Math.min(LONGEST_ENDING, lower.length); length++) {
    keys.push(`${kind}\t${xpos}\t${feats}\t${lower.slice(lower.length - length)}`);
  }
  return keys;
}

/** Looks known words up, and treats others like the known words that have the same tags and ending. */
export class Lemmatiser {
  readonly #rules = new Tally();
  readonly #lemmas = new Set<string>();

  constructor(private readonly lexicon: Lexicon) {
    for (const [form, lemma, upos, xpos, feats] of lexicon.entries) {
      if (lemma === UNSET) continue;
      const word = { form, upos, xpos, feats };
      const rule = form === lemma ? 'keep' : form.toLowerCase() === lemma ? 'lower' : ruleOf(form, lemma);
      for (const key of ruleKeys(word)) this.#rules.add(key, rule, 1);
      this.#lemmas.add(lemma);
    }
  }

  /** The lemma is `_` when the training data has none. */
  guess(word: TaggedForm): LemmaGuess {
    if (this.#lemmas.size === 0) return { lemma: UNSET, confidence: 0 };
    const known = this.#countsInLexicon(word);
    const odds = known.size > 0 ? known : this.#oddsByRule(word);
    const [lemma, best] = [...odds].reduce((a, b) => (b[1] > a[1] ? b : a));
    return { lemma, confidence: best / (total([...odds]) + DOUBT) };
  }

  #countsInLexicon(word: TaggedForm): Map<string, number> {
    const counts = new Map<string, number>();
    const entries = this.lexicon.lookUp(word.form);
    const closest = entries.reduce((most, entry) => Math.max(most, likeness(word, entry)), 1);
    for (const entry of entries) {
      if (likeness(word, entry) === closest) counts.set(entry[1], (counts.get(entry[1]) ?? 0) + entry[5]);
    }
    return counts;
  }

  #oddsByRule(word: TaggedForm): Map<string, number> {
    const odds = new Map([[word.form, 1]]);
    for (const key of ruleKeys(word)) {
      const results = this.#rules
        .ranked(key)
        .slice(0, MOST_RULES)
        .flatMap(([rule, count]): [string, number][] => {
          const lemma = applyRule(rule, word.form);
          return lemma === undefined ? [] : [[lemma, count]];
        });
      const evidence = total(results) + SMOOTHING;
      for (const [lemma, value] of odds) odds.set(lemma, (value * SMOOTHING) / evidence);
      for (const [lemma, count] of results) odds.set(lemma, (odds.get(lemma) ?? 0) + count / evidence);
    }
    for (const [lemma, value] of odds) if (this.#lemmas.has(lemma)) odds.set(lemma, value * KNOWN_LEMMA_ODDS);
    return odds;
  }
}

function total(counts: readonly (readonly [string, number])[]): number {
  return sumBy(counts, ([, count]) => count);
}
