import { SPAN_KINDS } from '#core/layers';
import { Comment, readAttributes, UNSET } from '#core/model';
import { BETWEEN_SPANS, isSpanKey, layerItems } from '../corpus/layer-items.js';
import { allOf, type Mask, maskBuffer, propertyMask } from '../corpus/mask.js';
import { type Field, FieldTable, type Source, wholeField } from '../corpus/property.js';
import { commentLines, NO_NODE, type Segment, sentenceCount, type ValueColumn } from '../corpus/segment.js';
import type { Vocabularies } from '../corpus/vocabularies.js';

export interface Corpus {
  readonly vocabularies: Vocabularies;
  readonly segments: readonly Segment[];
}

const whole = (text: string): string[] => [text];
const items = (text: string): string[] => text.split('|');
const layerPairs = (text: string): string[] =>
  layerItems(text).flatMap(([key, value]) =>
    (isSpanKey(key) ? value.split(BETWEEN_SPANS) : [value]).map((one) => `${key}=${one}`),
  );
const isSpanType = (pair: string): boolean => SPAN_KINDS.some((kind) => pair.startsWith(`${kind}=`));

/** What can be counted: the field that it is read from, and the values that one text of that field gives. */
const COUNTED = {
  form: ['form', whole],
  lemma: ['lemma', whole],
  upos: ['upos', whole],
  xpos: ['xpos', whole],
  deprel: ['deprel', whole],
  feats: ['feats', whole],
  feature: ['feats', items],
  enhancedDeprel: ['deps', (text) => items(text).map((edge) => edge.slice(edge.indexOf(':') + 1))],
  miscKey: ['misc', (text) => readAttributes(text).map(({ key }) => key)],
  miscItem: ['misc', items],
  layerKey: ['layer', (text) => layerItems(text).map(([key]) => key)],
  layerItem: ['layer', layerPairs],
  spanType: ['layer', (text) => layerPairs(text).filter(isSpanType)],
} satisfies Record<string, [Source['field'], (text: string) => string[]]>;

export type UsageField = keyof typeof COUNTED | 'metaKey';
export const USAGE_FIELDS = [...Object.keys(COUNTED), 'metaKey'] as UsageField[];

/** Which words are counted. The form is compared without regard to case. */
export interface UsageFilter {
  readonly form?: string;
  readonly lemma?: string;
  readonly upos?: string;
  readonly deprel?: string;
  readonly headUpos?: string;
}

export interface ValueCount {
  readonly value: string;
  readonly count: number;
}

/** How often each value of a field is used. `_` is no value. */
export function countUsage(
  corpora: readonly Corpus[],
  field: UsageField,
  filter: UsageFilter = {},
): Map<string, number> {
  const counts = new Map<string, number>();
  const raise = (value: string, count: number): unknown =>
    counts.set(value, (counts.get(value) ?? 0) + count);
  for (const corpus of corpora) {
    if (field === 'metaKey') {
      for (const key of sampleMetaKeys(corpus)) raise(key, 1);
      continue;
    }
    const [column, valuesOf] = COUNTED[field];
    for (const [text, count] of countTexts(corpus, column, filter)) {
      if (text !== UNSET) for (const value of valuesOf(text)) raise(value, count);
    }
  }
  return counts;
}

/** Most frequent first. */
export function rankCounts(counts: Iterable<[string, number]>, limit: number): ValueCount[] {
  return [...counts]
    .sort(([a, countA], [b, countB]) => countB - countA || (a < b ? -1 : 1))
    .slice(0, limit)
    .map(([value, count]) => ({ value, count }));
}

/** How many words have each number of a column. */
export function histogram(
  { segments }: Corpus,
  column: ValueColumn,
  size: number,
  mask = allOf([]),
): Int32Array {
  const counts = new Int32Array(size);
  for (const segment of segments) {
    const { starts, ends, [column]: ids } = segment;
    if (ids.length === 0) continue;
    const fits = mask(segment);
    for (let sentence = 0; sentence < ends.length; sentence++) {
      const end = ends[sentence]!;
      for (let node = starts[sentence]! + 1; node < end; node++) counts[ids[node]!]! += fits[node]!;
    }
  }
  return counts;
}

function countTexts(corpus: Corpus, field: Source['field'], filter: UsageFilter): Map<string, number> {
  const table = new FieldTable(corpus.vocabularies, field, (text) => text);
  const texts = table.values();
  const counts = new Map<string, number>();
  histogram(corpus, table.column, texts.length, filterMask(corpus.vocabularies, filter)).forEach(
    (count, id) => {
      if (count > 0) counts.set(texts[id]!, (counts.get(texts[id]!) ?? 0) + count);
    },
  );
  return counts;
}

function filterMask(vocabularies: Vocabularies, filter: UsageFilter): Mask {
  const equal = (field: Field, wanted: string | undefined, fold = (text: string) => text): Mask[] => {
    const folded = wanted === undefined ? undefined : fold(wanted);
    return folded === undefined
      ? []
      : [propertyMask(vocabularies, [wholeField(field)], (text = '') => fold(text) === folded)];
  };
  return allOf([
    ...equal('form', filter.form, (text) => text.toLowerCase()),
    ...equal('lemma', filter.lemma),
    ...equal('upos', filter.upos),
    ...equal('deprel', filter.deprel),
    ...equal('upos', filter.headUpos).map(ofHead),
  ]);
}

function ofHead(mask: Mask): Mask {
  const buffer = maskBuffer();
  return (segment) => {
    const [heads, result, { parent }] = [mask(segment), buffer(segment), segment];
    for (let node = 0; node < result.length; node++)
      result[node] = parent[node] === NO_NODE ? 0 : heads[parent[node]!]!;
    return result;
  };
}

const SAMPLED_SENTENCES = 2000;

function* sampleMetaKeys({ segments }: Corpus): Generator<string> {
  for (const segment of segments) {
    const count = Math.min(sentenceCount(segment), Math.ceil(SAMPLED_SENTENCES / segments.length));
    for (let sentence = 0; sentence < count; sentence++) {
      for (const line of commentLines(segment, sentence)) if (line.includes('=')) yield new Comment(line).key;
    }
  }
}
