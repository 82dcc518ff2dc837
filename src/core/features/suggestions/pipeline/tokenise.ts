import {
  cutText,
  isEnglish,
  LONGEST_CONTRACTION,
  type Piece,
  segmentParagraphs,
  type Span,
  WORD_RULE,
} from '#core/edits';
import type { EnrichedDocument, EnrichedSentence, EnrichedToken } from '#core/formats';
import type { Model } from '../learn/model.js';

export function tokenise(
  document: EnrichedDocument,
  model: Model | undefined,
): { sentences: EnrichedSentence[]; tokens: EnrichedToken[] } {
  const { text, pretokenized } = document;
  const paragraphStarts = new Set(segmentParagraphs(text).map(({ start }) => start));
  const cut = cutText(text, document);
  const refine = model && !pretokenized && !isEnglish(cut.language) ? learnedTokens(text, model) : undefined;
  const tokens: EnrichedToken[] = [];
  const sentences = cut.sentences.map((span, place) => {
    const id = `s${place + 1}`;
    const pieces = cut.wordsOf(span);
    for (const { span: own, form, multiword, source } of refine ? pieces.flatMap(refine) : pieces) {
      const word = {
        id: `t${tokens.length + 1}`,
        sentence: id,
        form: form ?? text.slice(own.start, own.end),
      };
      tokens.push({ ...word, span: own, ...(multiword && { multiword }), source });
    }
    const source = cut.isByLine ? 'rule:line' : 'rule:unicode-sentence';
    return { id, span, startsParagraph: paragraphStarts.has(span.start), source };
  });
  return { sentences, tokens };
}

/** Unicode's words, with the contractions and elisions that a model's treebank splits. */
function learnedTokens(text: string, model: Model): (piece: Piece) => Piece[] {
  const contractions = new Map(model.data.contractions.map(([spelling, ...words]) => [spelling, words]));
  const split = (span: Span): Piece[] => {
    const form = text.slice(span.start, span.end);
    const words = contractions.get(form.toLowerCase());
    if (words) return contraction(form, span, words, 'rule:learned-contraction');
    const elided = /^\p{L}+['’](?=\p{L})/u.exec(form)?.[0];
    const knows = (word: string): boolean =>
      [word.replaceAll('’', "'"), word].some((one) => model.knows(one));
    if (!elided || form.length > LONGEST_CONTRACTION || knows(form) || !knows(elided))
      return [{ span, source: WORD_RULE }];
    const end = span.start + elided.length;
    return [
      { span: { start: span.start, end }, source: 'rule:learned-elision' },
      ...split({ ...span, start: end }),
    ];
  };
  return ({ span }) => split(span);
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
