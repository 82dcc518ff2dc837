import { expect, test } from 'vitest';
import { chordOf } from './chords.js';

const press = (key: string, code: string, held = {}) =>
  chordOf({ key, code, ctrlKey: false, metaKey: false, altKey: false, shiftKey: false, ...held });

test.each([
  ['a letter with Shift', press('R', 'KeyR', { shiftKey: true }), 'Shift+R'],
  ['a letter under Caps Lock', press('R', 'KeyR'), 'R'],
  ['a symbol that needs Shift', press('?', 'Slash', { shiftKey: true }), '?'],
  ['a digit on a French keyboard', press('1', 'Digit1', { shiftKey: true }), '1'],
  ['a letter on a French keyboard', press('a', 'KeyQ'), 'A'],
  ['a letter on a Russian keyboard', press('я', 'KeyZ', { altKey: true }), 'Alt+Z'],
  ['a named key', press('ArrowLeft', 'ArrowLeft', { altKey: true, shiftKey: true }), 'Alt+Shift+ArrowLeft'],
  ['a modifier alone', press('Shift', 'ShiftLeft', { shiftKey: true }), undefined],
])('the chord of %s', (_, chord, expected) => expect(chord).toBe(expected));
