import { type Row, type Sentence, type Token, UNSET } from '#core/model';
import { GuessedComment } from './comments.js';

/** CoNLL-U Plus keeps `_` for "not annotated", and writes this where a column of its own has nothing to say. */
const NOT_APPLICABLE = '*';

/** What a token has in a column, as CoNLL-U spells it. */
export function cellOf(token: Token, column: string): string {
  switch (column) {
    case 'ID':
      return token.id;
    case 'FORM':
      return token.form;
    case 'LEMMA':
      return token.lemma;
    case 'UPOS':
      return token.upos;
    case 'XPOS':
      return token.xpos;
    case 'FEATS':
      return token.feats;
    case 'HEAD':
      return token.head?.id ?? UNSET;
    case 'DEPREL':
      return token.deprel;
    case 'DEPS':
      return token.deps.length === 0
        ? UNSET
        : token.deps.map(({ head, deprel }) => (deprel ? `${head.id}:${deprel}` : head.id)).join('|');
    case 'MISC':
      return token.misc;
    default:
      return token.extra[column] ?? (token.kind === 'multiword' ? NOT_APPLICABLE : UNSET);
  }
}

/** Where the words of a sentence have fields beyond the columns, a new token gets as many. */
function writeRow(row: Row, { columns, words }: Sentence): string {
  if (row.kind === 'stray') return row.text;
  const surplus = row.source ? row.surplus : (words[0]?.surplus ?? words.at(-1)?.surplus)?.map(() => UNSET);
  const own = columns.map((column) => cellOf(row, column)).join('\t');
  const cells = surplus ? [own, ...surplus].join('\t') : own;
  return cells === row.source?.cells ? row.source.text : cells;
}

/** A sentence as CoNLL-U, with its blank lines. A line that has not changed comes out as it was read. */
export function writeSentence(sentence: Sentence): string {
  let text = '';
  let lineEnd = '';
  const add = (line: string, ownEnd: string | undefined): void => {
    text += lineEnd + line;
    lineEnd = ownEnd ?? sentence.lineEnd;
  };
  for (const comment of sentence.comments) {
    add((comment instanceof GuessedComment ? comment.source : comment).text, comment.lineEnd);
  }
  for (const row of sentence.rows) {
    add(writeRow(row, sentence), row.kind === 'stray' ? row.lineEnd : row.source?.lineEnd);
  }
  return text + sentence.trailer;
}
