import { getOrAdd } from '#core/common';
import type { ShownSpan } from '#core/layout';
import type { PassageSentence } from './reader.js';
import { wordingOf } from './running-text.js';

export interface Mention {
  readonly sentence: PassageSentence;
  readonly span: ShownSpan;
}

export interface Entity {
  readonly id: string;
  readonly type: string;
  readonly hue: number;
  /** Its first mention that is a proper name, or else its first. */
  readonly name: string;
  /** The words of all its mentions. */
  readonly words: readonly string[];
  /** Where each mention begins: the position of its sentence, and the number of its first word. */
  readonly places: readonly (readonly [index: number, word: number])[];
}

const MOST_NAME_WORDS = 4;

/** In the order of the text. */
export function mentionsIn(sentences: readonly PassageSentence[]): Mention[] {
  return sentences.flatMap((sentence) =>
    sentence.spans.filter(({ layer }) => layer === 'mentions').map((span) => ({ sentence, span })),
  );
}

export function entitiesIn(sentences: readonly PassageSentence[]): Entity[] {
  const chains = new Map<string, Mention[]>();
  for (const mention of mentionsIn(sentences))
    getOrAdd(chains, mention.span.entity ?? '', () => []).push(mention);
  const wording = ({ sentence, span }: Mention): string => wordingOf(sentence.pieces, span.ids);
  const isName = ({ sentence, span: { ids } }: Mention): boolean =>
    ids.length <= MOST_NAME_WORDS && sentence.properIds.includes(ids.at(-1) ?? '');

  return [...chains].flatMap(([id, mentions]) => {
    const named = mentions.find(isName) ?? mentions[0];
    if (!named) return [];
    return {
      id,
      type: named.span.type,
      hue: named.span.hue,
      name: wording(named),
      words: [...new Set(mentions.flatMap((mention) => wording(mention).split(' ')))],
      places: mentions.map(({ sentence, span }) => [sentence.index, parseInt(span.ids[0] ?? '')] as const),
    };
  });
}
