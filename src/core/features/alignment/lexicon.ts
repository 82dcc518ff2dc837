import { UserError } from '#core/common';
import { unquoted } from '#core/conllu';
import { type Pronunciation, readPronunciation, type SpeechLanguage } from '#core/features/speech';

/** A user's pronunciations as they were typed, by the `lexiconKey` of their word. It is stored as it is. */
export type Lexicon = readonly (readonly [word: string, pronunciations: readonly string[]])[];

export function lexiconKey(form: string): string {
  return form.normalize('NFC').toLowerCase().replaceAll('’', "'");
}

/** The phones of a typed pronunciation. It throws a `UserError` that names what the model cannot say. */
export function checkPronunciation(word: string, text: string, model: SpeechLanguage): Pronunciation {
  const { phones, unknown } = readPronunciation(text, model);
  if (unknown.length === 0 && phones.length > 0) return phones;
  throw new UserError(
    'The pronunciation of "{{word}}" has "{{found}}", which is neither IPA nor a phone of the {{model}} model.',
    {
      word,
      found: unknown.join(' ') || text,
      model,
    },
  );
}

const TITLES = /^"?(?:word|form|mot|orthography)"?[\s,;]+"?(?:pronunciation|prononciation|ipa|api|phones)/i;

/** A word and what may be its pronunciation. Numbers in other cells are a dictionary's probabilities. */
function entryOf(line: string, separator: string | undefined): string[] {
  if (separator === undefined) return /^(\S+)\s+(.+)$/.exec(line)?.slice(1) ?? [];
  const cells = line.split(separator).flatMap((cell) => (unquoted(cell.trim()) ?? cell.trim()) || []);
  return cells.filter((cell, place) => place === 0 || !/^[\d.]+$/.test(cell));
}

/** Reads lines of a word and its pronunciation, also from a spreadsheet. A word may have several lines. */
export function readLexicon(text: string, model: SpeechLanguage): Lexicon {
  const entries = new Map<string, string[]>();
  const lines = text.split(/\r\n|[\r\n]/).map((raw) => {
    const line = raw.replace(/\s#(?:\s.*|$)/, '').trim();
    return /^(?:"?#|;;;|[,;]*$)/.test(line) || TITLES.test(line) ? '' : line;
  });
  const comma = [';', ','].find((sign) =>
    lines.every((line) => line === '' || new RegExp(`${sign}\\D`).test(line)),
  );
  lines.forEach((line, place) => {
    if (line === '') return;
    const [form, rest, more] = entryOf(line, line.includes('\t') ? '\t' : comma);
    if (more !== undefined) {
      throw new UserError('Line {{line}} has more columns than a word and its pronunciation.', {
        line: place + 1,
      });
    }
    if (form === undefined || rest === undefined) {
      throw new UserError('Line {{line}}: "{{word}}" has no pronunciation after it.', {
        line: place + 1,
        word: line,
      });
    }
    const word = lexiconKey(form.trim().replace(/\(\d+\)$/, ''));
    checkPronunciation(word, rest.trim(), model);
    entries.set(word, [...(entries.get(word) ?? []), rest.trim()]);
  });
  return [...entries];
}
