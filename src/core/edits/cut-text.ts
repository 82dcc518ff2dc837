import { englishTokens } from './english-words.js';
import { cuttingLanguage, isEnglish } from './language.js';
import { FINAL_STOP, isWrapped, linesOf } from './line-breaks.js';
import { segmentParagraphs, segmentSentences, segmentWords, type SentenceOptions } from './segment.js';
import { type Piece, type Span, WORD_RULE } from './span.js';

export interface CutOptions extends SentenceOptions {
  /** The text is cut already: each line is a sentence, and spaces part its words. */
  readonly pretokenized?: boolean;
}

export interface CutText {
  /** Whether each line was taken for a sentence, as was asked or as the text shows. */
  readonly isByLine: boolean;
  readonly sentences: readonly Span[];
  /** The language by whose rules it is cut. */
  readonly language: string;
  readonly wordsOf: (sentence: Span) => Piece[];
}

const SAMPLED_CHARACTERS = 50_000;
/** In a list of so many sentences or more, up to a fifth may seem to be two. */
const LONG_LIST_LINES = 20;
const MOST_DIVIDED_SHARE = 0.2;
const MOST_WRAPPED_SHARE = 0.3;

/** Whether the lines are neither wrapped nor paragraphs. Lines without any full stops are utterances. */
function hasSentencePerLine(text: string, language: string): boolean {
  const sample = text.slice(0, SAMPLED_CHARACTERS);
  const paragraphs = segmentParagraphs(sample).map(({ start, end }) => linesOf(sample.slice(start, end)));
  const all = paragraphs.flatMap(({ lines }) => lines.map((line) => line.text));
  const breakCount = all.length - paragraphs.length;
  if (breakCount < all.length / 2) return false;

  const divided = all.filter((line) => segmentSentences(line, { language }).length > 1);
  if (divided.length > (all.length < LONG_LIST_LINES ? 0 : all.length * MOST_DIVIDED_SHARE)) return false;
  const isStopped = (line: string): boolean => FINAL_STOP.test(line.slice(-10));
  const wrapped = paragraphs.flatMap(({ lines, width }) =>
    lines.slice(1).filter((next, place) => {
      const line = lines[place]?.text ?? '';
      return !isStopped(line) && isWrapped(line, next.text, width);
    }),
  );
  const isUnpunctuated =
    !paragraphs.some(({ lines }) => isStopped(lines.at(-1)?.text ?? '')) && divided.length === 0;
  return isUnpunctuated || wrapped.length <= breakCount * MOST_WRAPPED_SHARE;
}

/** The one way in which a text becomes sentences and words. English is cut as UD's English treebanks are. */
export function cutText(text: string, options: CutOptions = {}): CutText {
  const { pretokenized = false, sentencePerLine = false } = options;
  const language = cuttingLanguage(text, options.language);
  const isByLine = pretokenized || sentencePerLine || hasSentencePerLine(text, language);
  const wordsOf = (sentence: Span): Piece[] => {
    if (pretokenized) return givenWords(text, sentence);
    const spans = segmentWords(text, sentence, language);
    return isEnglish(language)
      ? englishTokens(text, spans)
      : spans.map((span) => ({ span, source: WORD_RULE }));
  };
  return {
    isByLine,
    language,
    sentences: segmentSentences(text, { language, sentencePerLine: isByLine }),
    wordsOf,
  };
}

/** A no-break space stays within its word, as in `10 000`. */
function givenWords(text: string, { start, end }: Span): Piece[] {
  const words = text.slice(start, end).matchAll(/[^\s\u200B]+(?:[\u00A0\u202F][^\s\u200B]+)*/g);
  return [...words].map(({ 0: word, index }) => ({
    span: { start: start + index, end: start + index + word.length },
    source: 'rule:space',
  }));
}
