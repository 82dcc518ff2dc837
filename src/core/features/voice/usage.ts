import { mayHaveSpans, readSpans } from '#core/layers';
import { extraColumns, readAttributes, type Sentence, UNSET } from '#core/model';

export const USAGE_FIELDS = [
  'deprel',
  'upos',
  'xpos',
  'feature',
  'miscKey',
  'form',
  'lemma',
  'spanType',
] as const;
export type UsageField = (typeof USAGE_FIELDS)[number];

/**
 * How often a treebank uses each value. `feature` counts pairs such as `Number=Plur`, `spanType` such as
 * `mention=person`, and `miscKey` the keys of MISC.
 */
export type Usage = Readonly<Record<UsageField, ReadonlyMap<string, number>>>;

export function countUsage(sentences: Iterable<Sentence>): Usage {
  const entries = USAGE_FIELDS.map((field) => [field, new Map<string, number>()]);
  const usage = Object.fromEntries(entries) as Record<UsageField, Map<string, number>>;
  const count = (field: UsageField, value: string): void => {
    if (value !== UNSET) usage[field].set(value, (usage[field].get(value) ?? 0) + 1);
  };
  for (const sentence of sentences) {
    const { words, columns } = sentence;
    if (extraColumns(columns).length > 0 || words.some(({ misc }) => mayHaveSpans(misc))) {
      for (const { kind, label } of readSpans(sentence)) count('spanType', `${kind}=${label || UNSET}`);
    }
    for (const word of words) {
      for (const field of ['deprel', 'upos', 'xpos', 'form', 'lemma'] as const) count(field, word[field]);
      for (const pair of word.feats.split('|')) count('feature', pair);
      for (const { key } of readAttributes(word.misc)) count('miscKey', key);
    }
  }
  return usage;
}

/** The commonest values, then those of `always` that are not among them. */
export function commonest(
  counts: ReadonlyMap<string, number>,
  most: number,
  always: readonly string[] = [],
): string[] {
  const ranked = [...counts].sort((a, b) => b[1] - a[1]).map(([value]) => value);
  return [...new Set([...ranked.slice(0, most), ...always])];
}

export const NO_USAGE: Usage = countUsage([]);
