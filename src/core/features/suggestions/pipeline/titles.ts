import type { Span } from '#core/edits';
import { UNSET } from '#core/model';
import type { WordFields } from '../fields.js';
import type { Expression } from './analyser.js';

/** A list of encyclopedia titles, too long to hand over. */
export interface TitleSource {
  /** What annotations name as their source, after `titles:`. */
  readonly name: string;
  /** Those of the candidates that are titles, spelled exactly so. It may reject; the pipeline then goes on. */
  find(candidates: readonly string[]): Promise<Iterable<string>>;
}

/** A run of words, with the spellings under which it may be listed. */
export interface TitleCandidate {
  readonly first: number;
  readonly last: number;
  readonly spellings: readonly string[];
}

const MAX_TITLE_WORDS = 6;
const OPENING_TAGS = new Set(['NOUN', 'PROPN', 'ADJ', 'NUM', 'VERB', 'X']);
const CLOSING_TAGS = new Set(['NOUN', 'PROPN', 'ADJ', 'NUM', 'X']);

/** A title as it is compared: with spaces for underscores, and a capital first, as Wikipedia spells them. */
export function titleSpelling(title: string): string {
  const spaced = title
    .replace(/[\s_]+/g, ' ')
    .trim()
    .normalize('NFC');
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

/** A title source for a list that fits in memory. */
export function titleList(titles: Iterable<string>): TitleSource {
  const known = new Set([...titles].map(titleSpelling));
  return { name: 'list', find: (candidates) => Promise.resolve(candidates.filter((one) => known.has(one))) };
}

/** The runs of a sentence that could be titles, leftmost and then longest first. */
export function titleCandidates(
  text: string,
  words: readonly WordFields[],
  spans: readonly Span[],
): TitleCandidate[] {
  return words.flatMap((opening, first) => {
    const found: TitleCandidate[] = [];
    if (!OPENING_TAGS.has(opening.upos)) return found;
    for (let last = first + 1; last < Math.min(words.length, first + MAX_TITLE_WORDS); last++) {
      const { form, lemma, upos } = words[last]!;
      if (upos === 'PUNCT' && form !== '-') break;
      if (!CLOSING_TAGS.has(upos) && !(upos === 'VERB' && opening.upos !== 'VERB')) continue;
      const before = text.slice(spans[first]!.start, spans[last]!.start);
      const endings = upos === 'NOUN' && lemma !== UNSET ? [form, lemma] : [form];
      found.unshift({ first, last, spellings: endings.map((ending) => titleSpelling(before + ending)) });
    }
    return found;
  });
}

/** The candidates that are titles, without overlap. */
export function matchTitles(
  candidates: readonly TitleCandidate[],
  titles: ReadonlySet<string>,
  source: string,
): Expression[] {
  const matches: Expression[] = [];
  for (const { first, last, spellings } of candidates) {
    const isFree = first > (matches.at(-1)?.last ?? -1);
    if (isFree && spellings.some((one) => titles.has(one)))
      matches.push({ first, last, kind: 'title', source });
  }
  return matches;
}
