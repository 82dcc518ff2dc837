import { groupBy, UserError } from '#core/common';
import { sentenceOfPieces } from '#core/edits';
import { Comment, ROOT, type Sentence, UNSET, type Word } from '#core/model';
import type { EnrichedDocument } from './document.js';

/** The sentences of a document with their words, tags and relations. CoNLL-U has no place for the rest. */
export function enrichedToSentences(document: EnrichedDocument): Sentence[] {
  if (document.stage === 'canonical') {
    throw new UserError('The enriched document has no tokens yet. Take it further with "espalier enrich".');
  }
  const { text, tokens = [] } = document;
  const tokensOf = groupBy(tokens, ({ sentence }) => sentence);
  const words = new Map<string | null, Word | undefined>();
  const sentences = (document.sentences ?? []).map(({ id, startsParagraph }) => {
    const own = tokensOf.get(id) ?? [];
    const sentence = sentenceOfPieces(text, own, id);
    own.forEach((token, place) => words.set(token.id, sentence.words[place]));
    if (startsParagraph) sentence.comments.unshift(Comment.of('newpar', null));
    return sentence;
  });
  for (const { token, lemma = UNSET, upos, xpos = UNSET, feats = UNSET } of document.tags ?? []) {
    Object.assign(words.get(token)!, { lemma, upos, xpos, feats });
  }
  for (const { dependent, head, deprel } of document.relations ?? []) {
    Object.assign(words.get(dependent)!, { head: words.get(head) ?? ROOT, deprel });
  }
  return sentences;
}
