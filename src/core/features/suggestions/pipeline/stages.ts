import type { Span } from '#core/edits';
import type { EnrichedDocument } from '#core/formats';
import { UNSET } from '#core/model';
import type { Analyser, Expression, Run } from './analyser.js';
import { matchTitles, titleCandidates, type TitleSource } from './titles.js';
import type { SentenceView } from './views.js';

type Layer<Name extends keyof EnrichedDocument> = NonNullable<EnrichedDocument[Name]>;

/** Goes through the sentences, and lets the caller tell how far it has come. */
export type EachSentence = <Item>(work: (view: SentenceView, place: number) => Item[]) => Item[];

function rounded(confidence: number | undefined): { confidence?: number } {
  return confidence === undefined ? {} : { confidence: Math.round(confidence * 1000) / 1000 };
}

function anchor(
  { tokens }: SentenceView,
  { first, last, source }: Run,
): { tokens: string[]; span: Span; source: string } {
  const span = { start: tokens[first]!.span.start, end: tokens[last]!.span.end };
  return { tokens: tokens.slice(first, last + 1).map(({ id }) => id), span, source };
}

export function tagLayer(each: EachSentence, analyser: Analyser): Layer<'tags'> {
  return each(({ tokens, words }) =>
    analyser.tags(words).map(({ upos, xpos, feats, lemma, confidence, source }, place) => ({
      token: tokens[place]!.id,
      upos,
      ...(xpos !== UNSET && { xpos }),
      ...(feats !== UNSET && { feats }),
      ...(lemma !== UNSET && { lemma }),
      ...rounded(confidence?.upos),
      span: { ...tokens[place]!.span },
      source,
    })),
  );
}

/** The titles in each sentence. The source is asked once, for all of them. */
export async function findTitles(
  text: string,
  views: readonly SentenceView[],
  titles: TitleSource,
): Promise<Expression[][]> {
  const candidates = views.map(({ words, tokens }) =>
    titleCandidates(
      text,
      words,
      tokens.map(({ span }) => span),
    ),
  );
  const spellings = new Set(candidates.flat().flatMap((candidate) => candidate.spellings));
  const found = new Set(await titles.find([...spellings]));
  return candidates.map((ofSentence) => matchTitles(ofSentence, found, `titles:${titles.name}`));
}

export function expressionLayer(
  each: EachSentence,
  analyser: Analyser,
  titles: readonly Expression[][],
): Layer<'expressions'> {
  let count = 0;
  return each((view, place) =>
    [...analyser.expressions(view.words), ...(titles[place] ?? [])]
      .sort((a, b) => a.first - b.first)
      .map((expression) => ({ id: `e${++count}`, kind: expression.kind, ...anchor(view, expression) })),
  );
}

export function chunkLayer(each: EachSentence, analyser: Analyser): Layer<'chunks'> {
  let count = 0;
  return each((view) =>
    analyser
      .chunks(view.words, view.expressions)
      .map((chunk) => ({ id: `c${++count}`, type: chunk.type, ...anchor(view, chunk) })),
  );
}

export function headLayer(each: EachSentence, analyser: Analyser): Layer<'heads'> {
  return each(({ tokens, words, expressions, chunks }) =>
    chunks.map((chunk) => {
      const { place, source } = analyser.chunkHead(words, chunk, expressions);
      return { chunk: chunk.id, token: tokens[place]!.id, span: { ...tokens[place]!.span }, source };
    }),
  );
}

export function relationLayer(each: EachSentence, analyser: Analyser): Layer<'relations'> {
  return each(({ tokens, words, expressions, chunks }) =>
    analyser.relations(words, expressions, chunks).map(({ head, deprel, confidence, source }, place) => {
      const [dependent, above] = [tokens[place]!, tokens[head - 1]];
      return {
        dependent: dependent.id,
        head: above?.id ?? null,
        deprel,
        ...rounded(confidence),
        span: { ...dependent.span },
        headSpan: above ? { ...above.span } : null,
        source,
      };
    }),
  );
}
