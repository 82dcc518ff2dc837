import { UserError } from '#core/common';
import { type Columns, MultiwordToken, type Row, Sentence, STANDARD_COLUMNS, Word } from '#core/model';
import { isSpacedAt, segmentWords } from './segment.js';
import type { Piece } from './span.js';

/** A sentence of these words of a text, with `# sent_id` if it has one, and `# text`. */
export function sentenceOfPieces(
  text: string,
  pieces: readonly Omit<Piece, 'source'>[],
  id: string | undefined,
  columns: Columns = STANDARD_COLUMNS,
): Sentence {
  const rows: Row[] = [];
  let contraction: MultiwordToken | undefined;
  pieces.forEach(({ span, form, multiword }, place) => {
    const word = new Word(form ?? text.slice(span.start, span.end));
    if (!multiword) contraction = undefined;
    else if (multiword.start !== pieces[place - 1]?.multiword?.start) {
      contraction = new MultiwordToken(text.slice(multiword.start, multiword.end).replace(/\s+/g, ' '));
      rows.push(contraction);
    }
    contraction?.words.push(word);
    (contraction ?? word).spaceAfter = isSpacedAt(text, (multiword ?? span).end);
    rows.push(word);
  });
  const sentence = new Sentence([], columns);
  sentence.setRows(rows);
  if (id !== undefined) sentence.setMeta('sent_id', id);
  sentence.setMeta('text', sentence.spelledText);
  return sentence;
}

/** An unannotated sentence, cut into words by Unicode's rules. */
export function newSentence(text: string, columns: Columns, id: string | undefined): Sentence {
  const pieces = segmentWords(text, { start: 0, end: text.length }).map((span) => ({ span }));
  if (pieces.length === 0) throw new UserError('The sentence has no words.');
  return sentenceOfPieces(text, pieces, id, columns);
}
