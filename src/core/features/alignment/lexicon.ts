import { UserError } from '#core/common';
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

/** Reads lines of a word, a tab or a space, and its pronunciation. A word may have several lines. */
export function readLexicon(text: string, model: SpeechLanguage): Lexicon {
  const entries = new Map<string, string[]>();
  text.split(/\r\n|[\r\n]/).forEach((raw, place) => {
    const line = raw.trim();
    if (line === '' || /^(#|;;;)/.test(line)) return;
    const [, form, rest] =
      (line.includes('\t') ? /^([^\t]+)\t(?:.*\t)?(.+)$/ : /^(\S+)\s+(.+)$/).exec(line) ?? [];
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
