import type { EnrichedDocument, EnrichedSentence, EnrichedToken } from '#core/formats';
import { UNSET } from '#core/model';
import { bareWord, type WordFields } from '../fields.js';
import type { Expression, HeadedChunk } from './analyser.js';

/** One sentence of a sound document, with its annotations by place instead of by id. */
export interface SentenceView {
  readonly sentence: EnrichedSentence;
  readonly tokens: EnrichedToken[];
  readonly words: WordFields[];
  readonly expressions: Expression[];
  /** Until the heads stage has run, a chunk's head is its last word. */
  readonly chunks: (HeadedChunk & { id: string })[];
}

export function viewSentences(document: EnrichedDocument): SentenceView[] {
  const views = new Map<string, SentenceView>();
  for (const sentence of document.sentences ?? []) {
    views.set(sentence.id, { sentence, tokens: [], words: [], expressions: [], chunks: [] });
  }
  const tags = new Map(document.tags?.map((tag) => [tag.token, tag]));
  const places = new Map<string | undefined, { view: SentenceView; place: number }>();
  for (const token of document.tokens ?? []) {
    const view = views.get(token.sentence)!;
    const { upos = UNSET, xpos = UNSET, feats = UNSET, lemma = UNSET } = tags.get(token.id) ?? {};
    places.set(token.id, { view, place: view.tokens.length });
    view.tokens.push(token);
    view.words.push({ ...bareWord(token.form), upos, xpos, feats, lemma });
  }
  for (const { kind, tokens, source } of document.expressions ?? []) {
    const { view, place } = places.get(tokens[0])!;
    view.expressions.push({ kind, first: place, last: place + tokens.length - 1, source });
  }
  const heads = new Map(document.heads?.map(({ chunk, token }) => [chunk, token]));
  for (const { id, type, tokens, source } of document.chunks ?? []) {
    const { view, place } = places.get(tokens[0])!;
    const head = places.get(heads.get(id) ?? tokens.at(-1))!.place;
    view.chunks.push({ id, type, first: place, last: place + tokens.length - 1, head, source });
  }
  return [...views.values()];
}
