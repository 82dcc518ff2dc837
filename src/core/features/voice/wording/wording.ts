import type { SpeechLanguage } from '#core/features/speech';

/** A pattern for each language. Its first alternatives make the example that the help shows. */
export type Wording = Readonly<Record<SpeechLanguage, string>>;

/** Reads lines of the form `key: English pattern / French pattern`. One pattern alone serves both. */
export function readWordings(table: string): ReadonlyMap<string, Wording> {
  const lines = table.split('\n').filter((line) => line.trim() !== '');
  return new Map(
    lines.map((line) => {
      const [, key = '', patterns = ''] = /^\s*(\S+): (.*)$/.exec(line) ?? [];
      const [en = '', fr = en] = patterns.split(' / ');
      return [key, { en, fr }];
    }),
  );
}

/** The words in an identifier such as `SpaceAfter`, `text_en` or `Number[psor]`, as a pattern. */
export function wordsOfIdentifier(identifier: string): string {
  const spaced = identifier.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return (spaced.match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? []).join(' ');
}
