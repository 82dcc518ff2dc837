import { message } from '#core/common';
import { checkedLines, checkTokenCount, countLineEnds, Treebank, writeSentence } from '#core/conllu';
import { cutText, sentenceOfPieces } from '#core/edits';
import type { Format } from '../format.js';
import { writeSentences } from '../losses.js';

export const textFormat = {
  name: 'text',
  label: 'Plain text',
  extensions: ['txt', 'text'],
  read(text, options) {
    checkedLines(text);
    const { sentences, isByLine, wordsOf } = cutText(text, options);
    let [line, counted] = [1, 0];
    const texts = sentences.map((span, place) => {
      line += countLineEnds(text.slice(counted, span.start));
      counted = span.start;
      checkTokenCount(text.slice(span.start, span.end).split(/\s+/).length, line);
      const pieces = wordsOf(span);
      checkTokenCount(pieces.length, line);
      return writeSentence(sentenceOfPieces(text, pieces, `${place + 1}`));
    });
    const note = isByLine
      ? message('This was read as plain text with one sentence on each line.')
      : message('This was read as plain text, and cut into sentences at its punctuation.');
    return { output: new Treebank(texts), dropped: [], notes: [note] };
  },
  write: (treebank) =>
    writeSentences(treebank, [], (sentence) => `${sentence.text || sentence.spelledText}\n`),
} satisfies Format;

export const pretokenizedFormat: Format = {
  name: 'pretokenized',
  label: 'Plain text, already cut into words',
  extensions: [],
  read: (text) => textFormat.read(text, { pretokenized: true }),
};
