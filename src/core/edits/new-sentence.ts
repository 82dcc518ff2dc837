import { UserError } from '../message.js';
import type { Columns } from '../model/columns.js';
import { Sentence } from '../model/sentence.js';
import { Word } from '../model/token.js';

/** A word with the hyphens, apostrophes and number separators inside it, or a run of one mark, and its space. */
const TOKEN = /([^\s\p{P}]+(?:(?:['’_-]|(?<=\d)[.,:](?=\d))[^\s\p{P}]+)*|(\p{P})\2*)(\s*)/gu;

/** An unannotated sentence, cut into words at spaces and punctuation. */
export function newSentence(text: string, columns: Columns, id: string | undefined): Sentence {
  const words = [...`${text} `.matchAll(TOKEN)].map(([, form = '', , gap]) =>
    Object.assign(new Word(form), { spaceAfter: gap !== '' }),
  );
  if (words.length === 0) throw new UserError('The sentence has no words.');
  const sentence = new Sentence([], columns);
  sentence.setRows(words);
  if (id !== undefined) sentence.setMeta('sent_id', id);
  sentence.setMeta('text', sentence.spelledText);
  return sentence;
}
