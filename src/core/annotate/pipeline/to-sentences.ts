import { UserError } from '../../message.js';
import { Sentence } from '../../model/sentence.js';
import { MultiwordToken, ROOT, type Row, Word } from '../../model/token.js';
import { isSameSpan } from './consistency.js';
import type { EnrichedDocument } from './document.js';
import { type SentenceView, viewSentences } from './views.js';

/** The sentences of a document with their words, tags and relations. CoNLL-U has no place for the rest. */
export function enrichedToSentences(document: EnrichedDocument): Sentence[] {
  if (document.stage === 'canonical') {
    throw new UserError('The enriched document has no tokens yet. Take it further with "espalier enrich".');
  }
  const words = new Map<string | null, Word>();
  const sentences = viewSentences(document).map((view) => sentenceOf(document.text, view, words));
  for (const { dependent, head, deprel } of document.relations ?? []) {
    Object.assign(words.get(dependent)!, { head: words.get(head) ?? ROOT, deprel });
  }
  return sentences;
}

function sentenceOf(text: string, view: SentenceView, words: Map<string | null, Word>): Sentence {
  const rows: Row[] = [];
  let contraction: MultiwordToken | undefined;
  view.tokens.forEach(({ id, span, multiword }, place) => {
    const { form, lemma, upos, xpos, feats } = view.words[place]!;
    const word = Object.assign(new Word(form), { lemma, upos, xpos, feats });
    if (!multiword) contraction = undefined;
    else if (!isSameSpan(multiword, view.tokens[place - 1]?.multiword)) {
      rows.push(
        (contraction = new MultiwordToken(text.slice(multiword.start, multiword.end).replace(/\s+/g, ' '))),
      );
    }
    contraction?.words.push(word);
    (contraction ?? word).spaceAfter = !/\S/.test(text.charAt((multiword ?? span).end));
    rows.push(word);
    words.set(id, word);
  });
  const sentence = new Sentence();
  sentence.setRows(rows);
  if (view.sentence.startsParagraph) sentence.setMeta('newpar', null);
  sentence.setMeta('sent_id', view.sentence.id);
  sentence.setMeta('text', sentence.spelledText);
  return sentence;
}
