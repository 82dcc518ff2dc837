import type { Sentence, Word } from '#core/model';

/** Offsets into a passage's characters; `end` is past the last. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A word with the span of its token, which the words of a multiword token share. */
export interface PlacedWord extends Span {
  readonly word: Word;
  readonly isInMultiword: boolean;
}

/** One annotation of a passage, laid along its characters so that it can be held against another. */
export interface Layout {
  readonly sentences: readonly Sentence[];
  readonly characters: string;
  readonly sentenceSpans: readonly Span[];
  readonly tokenSpans: readonly Span[];
  readonly words: readonly PlacedWord[];
}

/** Two tokenisations of a text agree on its characters but for the spaces. */
export function withoutSpaces(text: string): string {
  return text.replace(/\p{Zs}/gu, '');
}

export function charactersOf(sentence: Sentence): string {
  return withoutSpaces(sentence.surfaceTokens.map((token) => token.form).join(''));
}

export function layOut(sentences: readonly Sentence[]): Layout {
  let characters = '';
  const sentenceSpans: Span[] = [];
  const tokenSpans: Span[] = [];
  const words: PlacedWord[] = [];
  for (const sentence of sentences) {
    const sentenceStart = characters.length;
    for (const token of sentence.surfaceTokens) {
      const start = characters.length;
      characters += withoutSpaces(token.form);
      const end = characters.length;
      const isInMultiword = token.kind === 'multiword';
      tokenSpans.push({ start, end });
      for (const word of isInMultiword ? token.words : [token])
        words.push({ word, start, end, isInMultiword });
    }
    sentenceSpans.push({ start: sentenceStart, end: characters.length });
  }
  return { sentences, characters, sentenceSpans, tokenSpans, words };
}
