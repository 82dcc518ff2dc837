import { englishTokens } from '../english/tokens.js';
import type { Model } from '../learn/model.js';
import { isEnglish, segmentParagraphs, segmentSentences, segmentWords, type Span } from '../segment.js';
import type { EnrichedDocument, EnrichedSentence, EnrichedToken } from './document.js';

/** A word before it has an id. Its form is the text of its span, unless given. */
export interface Piece {
  readonly span: Span;
  readonly form?: string;
  readonly multiword?: Span;
  readonly source: string;
}

export const WORD_RULE = 'rule:unicode-word';
/** A longer token is no word of any language, and stays whole. */
export const LONGEST_CONTRACTION = 80;

/** The text as all spans count it. */
export function canonicalText(text: string): string {
  return text
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?|[\u0085\u2028]/g, '\n')
    .replace(/[\f\u2029]/g, '\n\n')
    .replace(/[^\P{Cc}\n\t]/gu, ' ')
    .replace(/\p{Cs}/gu, '\uFFFD')
    .normalize('NFC');
}

export function tokenise(
  { text, language, sentencePerLine }: EnrichedDocument,
  model: Model | undefined,
): { sentences: EnrichedSentence[]; tokens: EnrichedToken[] } {
  const paragraphStarts = new Set(segmentParagraphs(text).map(({ start }) => start));
  const refine = isEnglish(language) ? englishTokens : learnedTokens(model);
  const tokens: EnrichedToken[] = [];
  const sentences = segmentSentences(text, { language, sentencePerLine }).map((span, place) => {
    const id = `s${place + 1}`;
    for (const { span: own, form, multiword, source } of refine(text, segmentWords(text, span, language))) {
      const word = {
        id: `t${tokens.length + 1}`,
        sentence: id,
        form: form ?? text.slice(own.start, own.end),
      };
      tokens.push({ ...word, span: own, ...(multiword && { multiword }), source });
    }
    const source = sentencePerLine ? 'rule:line' : 'rule:unicode-sentence';
    return { id, span, startsParagraph: paragraphStarts.has(span.start), source };
  });
  return { sentences, tokens };
}

/** Unicode's words, with the contractions and elisions that a model's treebank splits. */
function learnedTokens(model: Model | undefined): (text: string, spans: readonly Span[]) => Piece[] {
  const contractions = new Map(model?.data.contractions.map(([spelling, ...words]) => [spelling, words]));
  const split = (text: string, span: Span): Piece[] => {
    const form = text.slice(span.start, span.end);
    const words = contractions.get(form.toLowerCase());
    if (words) return contraction(form, span, words, 'rule:learned-contraction');
    const elided = /^\p{L}+['’](?=\p{L})/u.exec(form)?.[0];
    const knows = (word: string): boolean =>
      [word.replaceAll('’', "'"), word].some((one) => model?.knows(one));
    if (!elided || form.length > LONGEST_CONTRACTION || knows(form) || !knows(elided))
      return [{ span, source: WORD_RULE }];
    const end = span.start + elided.length;
    return [
      { span: { start: span.start, end }, source: 'rule:learned-elision' },
      ...split(text, { ...span, start: end }),
    ];
  };
  return (text, spans) => spans.flatMap((span) => split(text, span));
}

/** The words of a multiword token. Each has its own letters where they spell it, and else the whole span. */
function contraction(form: string, multiword: Span, words: readonly string[], source: string): Piece[] {
  const isSpelled = words.join('') === form.toLowerCase() && words.join('').length === form.length;
  const isCapitalised = form[0] !== form[0]?.toLowerCase();
  let end = multiword.start;
  return words.map((word, place) => {
    if (isSpelled) return { span: { start: end, end: (end += word.length) }, multiword, source };
    const cased = isCapitalised && place === 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word;
    return { span: multiword, form: cased, multiword, source };
  });
}
