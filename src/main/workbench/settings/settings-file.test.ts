import { expect, test } from 'vitest';
import { TITLE_LIST } from '#core/features/suggestions';
import { scratchFolder } from '#main/testing/scratch.js';
import { peekSetting } from './settings-file.js';

const JSON_TEXT = JSON.stringify({ [TITLE_LIST.name]: 'été.txt' });

test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${JSON_TEXT}`), 'été.txt'],
  ['UTF-16', Buffer.from(`\uFEFF${JSON_TEXT}`, 'utf16le'), 'été.txt'],
  ['a code page', Buffer.from(JSON_TEXT, 'latin1'), ''],
])('settings saved as %s are read rightly or not at all', (_, bytes, expected) => {
  expect(peekSetting(scratchFolder({ 'settings.json': bytes }), TITLE_LIST)).toBe(expected);
});
