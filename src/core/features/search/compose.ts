import { type Node, UNSET } from '#core/model';
import { quoteValue } from './scanner.js';

// Queries that the window writes for the user.

/** Words with these values in their fields. */
export function wordsWith(fields: Readonly<Record<string, string>>): string {
  return `*${Object.entries(fields)
    .map(([field, value]) => `:${field}=${quoteValue(value)}`)
    .join('')}`;
}

/** Words with an item of FEATS, such as `Case=Nom`. */
export function wordsWithFeature(item: string): string {
  const [, name, value] = /^([\w[\]]+)=(.+)$/.exec(item) ?? [];
  return name && value ? `*:feats=(${name}=${quoteValue(value)})` : wordsWith({ feats: item });
}

function nodeClause(name: string, features: Readonly<Record<string, string>>): string {
  const tests = Object.entries(features).filter(([feature, value]) => value !== UNSET || feature === 'form');
  return `${name} [${tests.map(([feature, value]) => `${feature}=${quoteValue(value)}`).join(', ')}]`;
}

/** Words with the same lemma and tag; without a lemma, with the same form. */
export function wordsLike({ form, lemma, upos }: Node): string {
  return `pattern { ${nodeClause('X', lemma === UNSET ? { form, upos } : { lemma, upos })} }`;
}

/** Arcs with the same relation between the same tags. Undefined for a word without an arc. */
export function arcsLike({ head, deprel, upos }: Node): string | undefined {
  if (!head || head.kind === 'unresolved') return undefined;
  const label = /^[\w:@]+$/.test(deprel) ? deprel : quoteValue(deprel);
  const above = head.kind === 'word' ? `${nodeClause('H', { upos: head.upos })}; ` : '';
  return `pattern { ${above}${nodeClause('D', { upos })}; e: H -[${label}]-> D }`;
}
