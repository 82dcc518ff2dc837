import { message } from '#core/common';
import { readAttributes } from '#core/model';
import type { Entry } from '../entry.js';
import type { Report } from '../finding.js';

/** The keys of MISC that UD defines to have one value, by their lower-case spelling. */
const SINGLE_KEYS: ReadonlyMap<string, string> = new Map(
  'SpaceAfter Lang Translit LTranslit Gloss LId LDeriv Ref'.split(' ').map((key) => [key.toLowerCase(), key]),
);

const PADDED = /^\p{White_Space}|\p{White_Space}$/u;

export function checkMisc(entry: Entry, report: Report): void {
  const seen: string[] = [];
  for (const { key, value } of entry.misc === '' ? [{ key: '', value: null }] : readAttributes(entry.misc)) {
    if (key === '' && value === null) {
      report('empty-misc', entry, message('MISC has an empty item. Remove the spare "|".'), 'MISC');
    } else if (key === '') {
      report('empty-misc-key', entry, message('An item of MISC begins with "=". Give it a key.'), 'MISC');
    }
    if (PADDED.test(key) || PADDED.test(value ?? '')) {
      const text = message('Remove the spaces around the key or the value of {{key}} in MISC.', { key });
      report('misc-extra-space', entry, text, 'MISC');
    }
    const expected = SINGLE_KEYS.get(key.trim().toLowerCase());
    if (expected === undefined) continue;
    if (expected !== key) {
      const text = message('"{{key}}" in MISC is probably meant to be {{expected}}.', { key, expected });
      report('misc-attr-typo', entry, text, 'MISC');
      continue;
    }
    if (seen.filter((other) => other === key).length === 1) {
      report('repeated-misc', entry, message('MISC has {{key}} more than once. Keep one.', { key }), 'MISC');
    }
    seen.push(key);
  }
}
