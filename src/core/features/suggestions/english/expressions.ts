import { wordSet } from '#core/edits';
import type { WordFields } from '../fields.js';
import type { Expression } from '../pipeline/analyser.js';
import { hasTag, spelling } from './words.js';

/** Expressions that work as one word, with the part of speech of that word. Longer ones come first. */
const FIXED = Object.entries({
  CCONJ: 'as well as, rather than, let alone',
  ADP: 'as opposed to, because of, instead of, such as, due to, prior to, according to, as for',
  SCONJ: 'so that, as if, in order',
  ADV: 'as well, of course, at least',
  PRON: 'each other, one another',
}).flatMap(([upos, list]) => list.split(', ').map((phrase) => ({ upos, forms: phrase.split(' ') })));

/** A name that ends in one of these is a compound under it, and not a flat one. */
const NAME_HEADS = wordSet(
  'street road avenue river lake park island city county states kingdom university college school hospital hotel ' +
    'company corporation corp. inc. group bank center centre house court department council committee party ' +
    'agreement act war times news service services office airport',
);

function fixedAt(words: readonly WordFields[], first: number): (typeof FIXED)[number] | undefined {
  return FIXED.find(({ forms }) =>
    forms.every(
      (form, offset) => spelling(words[first + offset]) === form && !hasTag(words[first + offset], 'PROPN'),
    ),
  );
}

/** The part of speech that a fixed expression has as a whole. */
export function fixedTag(words: readonly WordFields[], { first }: Expression): string {
  return fixedAt(words, first)?.upos ?? words[first]!.upos;
}

/** Fixed expressions, names and noun compounds, in order and without overlap. */
export function englishExpressions(words: readonly WordFields[]): Expression[] {
  const found: Expression[] = [];
  for (let first = 0; first < words.length; first++) {
    const fixed = fixedAt(words, first);
    const { upos } = words[first]!;
    let last = first + (fixed?.forms.length ?? 1) - 1;
    while (!fixed && hasTag(words[first], 'NOUN', 'PROPN') && hasTag(words[last + 1], upos)) last++;
    if (last === first) continue;
    if (fixed) found.push({ first, last, kind: 'fixed', source: 'rule:fixed-list' });
    else if (
      upos === 'PROPN' &&
      last - first < 3 &&
      !NAME_HEADS.has(spelling(words[last])) &&
      spelling(words[first - 1]) !== 'the'
    ) {
      found.push({ first, last, kind: 'name', source: 'rule:proper-nouns' });
    } else found.push({ first, last, kind: 'compound', source: 'rule:noun-sequence' });
    first = last;
  }
  return found;
}
