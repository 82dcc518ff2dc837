import { SPEECH_LANGUAGES, spellNumber } from '#core/features/speech';

/** A word that was heard or typed. */
export interface SaidWord {
  /** As a dictated form would be written. */
  readonly text: string;
  /** What it is matched by. Empty for a word that can only be a dictated one. */
  readonly key: string;
}

const EDGE_PUNCTUATION = /^[.,;:!?…"“”«»()]+|[.,;:!?…"“”«»()]+$/g;
const NUMBER_WORDS = new Set(
  SPEECH_LANGUAGES.flatMap((language) =>
    Array.from({ length: 101 }, (_, value) => spellNumber(value, language)).flat(),
  ),
);

const withoutEdges = (text: string): string => text.replace(EDGE_PUNCTUATION, '') || text;

/** A word without its case, its accents and the punctuation round it. */
export function wordKey(text: string): string {
  if (/^[a-z]+$/.test(text)) return text;
  return withoutEdges(text).normalize('NFKD').replace(/\p{M}/gu, '').replace(/[’ʼ]/g, "'").toLowerCase();
}

export function heardWord(text: string): SaidWord {
  return { text, key: wordKey(text) };
}

/** A word to be written just so, and never taken for part of a command. */
export function literalWord(text: string): SaidWord {
  return { text, key: '' };
}

/** The words of typed text. What stands in double quotes is one literal word. */
export function readTyped(text: string): SaidWord[] {
  return [...text.matchAll(/"([^"]+)"[.,;]?|\S+/g)].flatMap(([whole, quoted]) => {
    if (quoted !== undefined) return [literalWord(quoted)];
    const word = withoutEdges(whole);
    const parts = word.split('-');
    return (parts.every((part) => NUMBER_WORDS.has(part.toLowerCase())) ? parts : [word]).map(heardWord);
  });
}

export function textOf(said: readonly SaidWord[]): string {
  return said.map(({ text }) => text).join(' ');
}
