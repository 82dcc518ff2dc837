import { UserError } from '#core/common';
import { type Columns, Sentence, Word } from '#core/model';
import { segmentWords } from './segment.js';

/** An unannotated sentence, cut into words by Unicode's rules. */
export function newSentence(text: string, columns: Columns, id: string | undefined): Sentence {
  const words = segmentWords(text, { start: 0, end: text.length }).map(({ start, end }, place, spans) =>
    Object.assign(new Word(text.slice(start, end)), { spaceAfter: spans[place + 1]?.start !== end }),
  );
  if (words.length === 0) throw new UserError('The sentence has no words.');
  const sentence = new Sentence([], columns);
  sentence.setRows(words);
  if (id !== undefined) sentence.setMeta('sent_id', id);
  sentence.setMeta('text', sentence.spelledText);
  return sentence;
}
