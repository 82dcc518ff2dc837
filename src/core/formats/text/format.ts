import { message } from '#core/common';
import { checkedLines, checkTokenCount, countLineEnds, Treebank, writeSentence } from '#core/conllu';
import { newSentence, segmentSentences } from '#core/edits';
import { STANDARD_COLUMNS } from '#core/model';
import type { Format } from '../format.js';
import { writeSentences } from '../losses.js';

const SAMPLED_LINES = 500;
/** Running text has a sentence break within at least this share of its lines. */
const RUNNING_SHARE = 0.2;

function isRunningText(lines: readonly string[]): boolean {
  const sample = lines.filter((line) => line.trim() !== '').slice(0, SAMPLED_LINES);
  const divided = sample.filter((line) => segmentSentences(line.slice(0, 2000)).length > 1);
  return divided.length > sample.length * RUNNING_SHARE;
}

export const textFormat: Format = {
  name: 'text',
  label: 'Plain text',
  extensions: ['txt', 'text'],
  read(text) {
    const isRunning = isRunningText(checkedLines(text));
    let [line, counted] = [1, 0];
    const texts = segmentSentences(text, { sentencePerLine: !isRunning }).map((span, place) => {
      line += countLineEnds(text.slice(counted, span.start));
      counted = span.start;
      const own = text.slice(span.start, span.end);
      checkTokenCount(own.split(/\s+/).length, line);
      const sentence = newSentence(own, STANDARD_COLUMNS, `${place + 1}`);
      checkTokenCount(sentence.words.length, line);
      return writeSentence(sentence);
    });
    const note = isRunning
      ? message('This was read as plain text, and cut into sentences at its punctuation.')
      : message('This was read as plain text with one sentence on each line.');
    return { output: new Treebank(texts), dropped: [], notes: [note] };
  },
  write: (treebank) =>
    writeSentences(treebank, [], (sentence) => `${sentence.text || sentence.spelledText}\n`),
};
