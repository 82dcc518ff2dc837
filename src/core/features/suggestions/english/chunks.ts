import type { WordFields } from '../fields.js';
import {
  type Chunk,
  type ChunkType,
  chunkTypeOf,
  type Expression,
  placesOf,
  type Sourced,
} from '../pipeline/analyser.js';
import { fixedTag } from './expressions.js';
import {
  hasTag,
  isGerund,
  isPossessiveMark,
  mayBeParticiple,
  POSSESSIVES,
  spelling,
  TIME_NOUNS,
} from './words.js';

const LETTERS = new Map(
  Object.entries({
    NOUN: 'N',
    PROPN: 'N',
    ADJ: 'J',
    NUM: '9',
    DET: 'D',
    VERB: 'V',
    AUX: 'A',
    ADV: 'R',
    CCONJ: '&',
  }),
);

/**
 * The patterns are matched against a letter for each word: those of LETTERS, and T a noun of time that stands
 * alone, G a participle, P a possessive pronoun, S the possessive mark, t "to", n "not", $ a currency, % and
 * the signs - and , for themselves, F a word of a fixed expression, and ? any other.
 */
const PATTERNS: readonly (readonly [name: string, type: ChunkType, pattern: RegExp])[] = [
  ['amount', 'NP', /D?\$9+/y],
  [
    'noun-phrase',
    'NP',
    /(?:D{0,2}[DP](?:R?G(?=[JN]))?)?(?:R?J(?:[,&](?=R?J))?|[N9](?=[N9])|9|[NJ9R]-[GVN]?(?=[NJ])){0,12}N(?:-?N){0,12}(?:9(?![NJ]))?S?/y,
  ],
  ['number', 'NP', /D?J?9+%?/y],
  ['headless-noun-phrase', 'NP', /[DP]R?J+/y],
  ['verb-group', 'VP', /(?:tR?)?(?:A[ARn]{0,6})?[VG]|t?A(?:[Rn]{0,3}A){0,4}n?/y],
  ['adjective-phrase', 'ADJP', /R{0,2}J/y],
  ['adverb-phrase', 'ADVP', /R{1,2}/y],
];

function letterOf(word: WordFields): string {
  const form = spelling(word);
  if (hasTag(word, 'PRON') && POSSESSIVES.has(form)) return 'P';
  if (isPossessiveMark(word)) return 'S';
  if (hasTag(word, 'PART')) return word.lemma === 'to' ? 't' : word.lemma === 'not' ? 'n' : '?';
  if (hasTag(word, 'SYM')) return form === '%' ? form : /^\p{Sc}$/u.test(form) ? '$' : '?';
  if (hasTag(word, 'PUNCT')) return form === '-' || form === ',' ? form : '?';
  if (hasTag(word, 'NOUN') && TIME_NOUNS.has(form) && /^(?:to|yester)/.test(form)) return 'T';
  if (hasTag(word, 'VERB') && (isGerund(word) || mayBeParticiple(word))) return 'G';
  return LETTERS.get(word.upos) ?? '?';
}

function lettersOf(words: readonly WordFields[], expressions: readonly Expression[]): string {
  const letters = words.map(letterOf);
  for (const { kind, first, last } of expressions) {
    const inner = letters.slice(first, last + 1).join('');
    if (kind === 'fixed') letters.fill('F', first, last + 1);
    // A title such as "operating system" is a noun phrase, whatever its words were tagged.
    if (kind === 'title' && /^[NJG]+N$/.test(inner)) letters.fill('J', first, last);
    if (kind === 'title' && /^N+G$/.test(inner) && isGerund(words[last])) letters[last] = 'N';
  }
  return letters.join('');
}

/** Every word but punctuation is in one chunk. */
export function englishChunks(words: readonly WordFields[], expressions: readonly Expression[]): Chunk[] {
  const letters = lettersOf(words, expressions);
  const fixed = new Map(expressions.filter(({ kind }) => kind === 'fixed').map((one) => [one.first, one]));
  const chunkAt = (first: number): Chunk => {
    const expression = fixed.get(first);
    if (expression) {
      return {
        first,
        last: expression.last,
        type: chunkTypeOf(fixedTag(words, expression)),
        source: 'rule:fixed',
      };
    }
    for (const [name, type, pattern] of PATTERNS) {
      pattern.lastIndex = first;
      if (pattern.test(letters)) return { first, last: pattern.lastIndex - 1, type, source: `rule:${name}` };
    }
    const type = letters[first] === 't' ? 'PP' : chunkTypeOf(words[first]!.upos);
    return { first, last: first, type, source: 'rule:single-word' };
  };
  const chunks: Chunk[] = [];
  for (let place = 0; place < words.length; place++) {
    if (hasTag(words[place], 'PUNCT')) continue;
    chunks.push(chunkAt(place));
    place = chunks.at(-1)!.last;
  }
  return chunks;
}

export function englishChunkHead(
  words: readonly WordFields[],
  chunk: Chunk,
  expressions: readonly Expression[],
): Sourced & { place: number } {
  const places = placesOf(chunk);
  const lastOf = (...tags: string[]): number | undefined =>
    places.findLast((place) => hasTag(words[place], ...tags));
  const content =
    chunk.type === 'VP'
      ? lastOf('VERB', 'AUX')
      : chunk.type === 'NP'
        ? (lastOf('SYM') ?? lastOf('NOUN', 'PROPN', 'VERB'))
        : undefined;
  const place =
    content !== undefined && hasTag(words[chunk.last], 'NOUN', 'PROPN')
      ? chunk.last
      : (content ?? chunk.last);
  const whole = expressions.find(
    ({ kind, first, last }) =>
      (kind === 'fixed' || kind === 'name') && first >= chunk.first && first <= place && place <= last,
  );
  return whole
    ? { place: whole.first, source: `rule:first-of-${whole.kind}` }
    : { place, source: 'rule:last-content-word' };
}
