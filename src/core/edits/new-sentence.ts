import { segmentWords } from '../annotate/segment.js';
import { UserError } from '../message.js';
import type { Columns } from '../model/columns.js';
import { Sentence } from '../model/sentence.js';
import { Word } from '../model/token.js';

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
