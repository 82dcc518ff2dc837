import { Comment, findFaults, type Row, UNSET } from '#core/model';
import { ofSentence, ofTokens, type Repair } from './repair.js';

/** All lines at once, so that the text and the forms stay in step. */
export const normalize: Repair = (text) => text.normalize();

export const tidySpaces: Repair = (text, { columns, line }) =>
  text
    .split(/(?<=\n|\r(?!\n))/)
    .map((content, at) => {
      const cells = content.replace(/[\r\n]+$/, '').split('\t');
      if ((line ?? at) !== at || content.startsWith('#') || cells.length !== columns.length) return content;
      const tidy = cells.map((cell) => cell.trim().replace(/\s{2,}/g, ' ') || UNSET);
      return tidy.join('\t') + content.slice(cells.join('\t').length);
    })
    .join('');

/** Writes down what the reader took a line to mean. */
export const separateByTabs = ofTokens((token) => {
  if (token.source) token.source = { ...token.source, text: token.source.cells };
});

export const closeWithOneLine = ofSentence((sentence) => {
  if (sentence.tokens.length > 0) sentence.trailer = sentence.lineEnd.repeat(2);
});

export const raiseComments = ofSentence((sentence) => {
  const isComment = (row: Row): boolean => row.kind === 'stray' && row.text.startsWith('#');
  // Where the numbers start again, the comments open a sentence that lacks its blank line.
  if (findFaults(sentence).some(({ kind }) => kind === 'numbering' || kind === 'range')) return;
  for (const row of sentence.rows) {
    if (row.kind === 'stray' && isComment(row)) sentence.comments.push(new Comment(row.text, row.lineEnd));
  }
  sentence.setRows(sentence.rows.filter((row) => !isComment(row)));
});

/** Only where each head names one word beyond doubt, and so can follow it. */
export const renumber = ofSentence((sentence) => {
  const ids = sentence.tokens.map(({ id }) => id);
  const isInDoubt = findFaults(sentence).some(({ kind }) => kind === 'line' || kind === 'head');
  if (!isInDoubt && new Set(ids).size === ids.length) sentence.setRows(sentence.rows);
});
