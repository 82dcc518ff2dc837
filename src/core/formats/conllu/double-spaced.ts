import { message } from '#core/common';
import { LINE_END } from '#core/conllu';
import type { Format } from '../format.js';
import { conlluFormat } from './format.js';

/** The beginning of a sentence's tokens. */
const FIRST_ID = /^(?:1(?:-\d+)?|0\.1)\s/;

function detect(sample: string): boolean {
  const lines = sample.split(LINE_END, 200).map((line) => line.trim());
  const isSpaced = lines.every((line, place) => line === '' || !lines[place + 1]);
  return isSpaced && lines.some((line) => /^2\s/.test(line)) && conlluFormat.detect(sample);
}

/** CoNLL-U with a blank line after every line, as mail programs and doubled line ends leave it. */
export const doubleSpacedFormat: Format = {
  name: 'double-spaced',
  label: 'CoNLL-U, double-spaced',
  extensions: [],
  detect,
  read(text) {
    const lines = text.split(LINE_END).filter((line) => line.trim() !== '');
    let hasWords = false;
    const closed = lines.map((line) => {
      const content = line.trimStart();
      const isStart = hasWords && (content.startsWith('#') || FIRST_ID.test(content));
      hasWords = /^\d+\s/.test(content) || (hasWords && !isStart);
      return isStart ? `\n${line}\n` : `${line}\n`;
    });
    const result = conlluFormat.read(`${closed.join('')}\n`);
    const note = message('The blank lines within sentences were left out. Line numbers count without them.');
    return { ...result, notes: [note, ...result.notes] };
  },
};
