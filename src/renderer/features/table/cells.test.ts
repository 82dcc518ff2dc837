import { expect, test } from 'vitest';
import { formatCommands } from '#core/commands';
import { readSentence } from '#core/conllu';
import { checkEdit } from '#core/edits/testing/check-edit.js';
import { ENHANCED, PLAIN } from '#core/edits/testing/sentences.js';
import { commandsFor, copyText, editableToken, moved, pastedEntries } from './cells.js';

const block = (row, column, lastRow = row, lastColumn = column) => ({
  anchor: { row, column },
  active: { row: lastRow, column: lastColumn },
});
const paste = (text, place, clipboard) =>
  formatCommands(commandsFor(readSentence(text), pastedEntries(place, clipboard)));

test('a pasted tree may turn its arcs round', () => {
  const turned = PLAIN.replace('0\troot', '4\tacl').replace('2\tobj', '0\troot');
  checkEdit(PLAIN, paste(PLAIN, block(0, 0), copyText(readSentence(turned), block(0, 0, 4, 9))), turned);
});

test('pasting what is there does nothing, and what overshoots the table is passed over', () => {
  expect(paste(ENHANCED, block(0, 0), `${copyText(readSentence(ENHANCED), block(0, 0, 6, 9))}\r\n`)).toBe('');
  expect(paste(PLAIN, block(4, 9), 'a\tb\nc\td')).toBe('set 5 MISC "a"');
});

test('a line that repeats an ID cannot be edited in place of the first', () => {
  const sentence = readSentence(PLAIN.replace('3\tsmall', '2\tsmall'));
  expect([1, 2].map((row) => editableToken(sentence, { row, column: 1 })?.form)).toEqual(['hunt', undefined]);
});

test('Tab runs on into the next row, and leaves at the end', () => {
  const sentence = readSentence(PLAIN);
  expect(moved(sentence, { row: 0, column: 9 }, 'Tab')).toEqual({ row: 1, column: 0 });
  expect(moved(sentence, { row: 4, column: 9 }, 'Tab')).toBeUndefined();
  expect(moved(sentence, { row: 1, column: 2 }, 'Mod+Shift+ArrowDown')).toEqual({ row: 4, column: 2 });
});
