import { groupBy, UserError } from '#core/common';
import { MultiwordToken, ROOT, type Row, Sentence, UNSET, Word } from '#core/model';
import { isSameSpan } from './consistency.js';
import type { EnrichedDocument, EnrichedSentence, EnrichedToken } from './document.js';

/** The sentences of a document with their words, tags and relations. CoNLL-U has no place for the rest. */
export function enrichedToSentences(document: EnrichedDocument): Sentence[] {
  if (document.stage === 'canonical') {
    throw new UserError('The enriched document has no tokens yet. Take it further with "espalier enrich".');
  }
  const { text, tokens = [] } = document;
  const words = new Map<string | null, Word>(tokens.map(({ id, form }) => [id, new Word(form)]));
  for (const { token, lemma = UNSET, upos, xpos = UNSET, feats = UNSET } of document.tags ?? []) {
    Object.assign(words.get(token)!, { lemma, upos, xpos, feats });
  }
  const tokensOf = groupBy(tokens, ({ sentence }) => sentence);
  const sentences = (document.sentences ?? []).map((own) =>
    sentenceOf(text, own, tokensOf.get(own.id) ?? [], words),
  );
  for (const { dependent, head, deprel } of document.relations ?? []) {
    Object.assign(words.get(dependent)!, { head: words.get(head) ?? ROOT, deprel });
  }
  return sentences;
}

function sentenceOf(
  text: string,
  own: EnrichedSentence,
  tokens: readonly EnrichedToken[],
  words: ReadonlyMap<string | null, Word>,
): Sentence {
  const rows: Row[] = [];
  let contraction: MultiwordToken | undefined;
  tokens.forEach(({ id, span, multiword }, place) => {
    const word = words.get(id)!;
    if (!multiword) contraction = undefined;
    else if (!isSameSpan(multiword, tokens[place - 1]?.multiword)) {
      rows.push(
        (contraction = new MultiwordToken(text.slice(multiword.start, multiword.end).replace(/\s+/g, ' '))),
      );
    }
    contraction?.words.push(word);
    (contraction ?? word).spaceAfter = !/\S/.test(text.charAt((multiword ?? span).end));
    rows.push(word);
  });
  const sentence = new Sentence();
  sentence.setRows(rows);
  if (own.startsParagraph) sentence.setMeta('newpar', null);
  sentence.setMeta('sent_id', own.id);
  sentence.setMeta('text', sentence.spelledText);
  return sentence;
}
