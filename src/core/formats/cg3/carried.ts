import { readAttributes, type Token, writeAttributes } from '#core/model';

/** The keys of MISC in which CoNLL-U carries what a CG3 stream has beyond one analysis of each word. */
export type CarriedKey = 'CohortTags' | 'Compound' | 'ReadingTags' | 'TextBefore' | 'TextAfter';

const READING_KEY = /^Reading([1-9]\d{0,5})$/;
const CARRIED_KEY = /^(?:CohortTags|Compound|ReadingTags|TextBefore|TextAfter|Reading[1-9]\d{0,5})$/;
/** The escapes of UD's `SpacesAfter`. */
const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\', '|': 'p', '\t': 't', '\n': 'n', ' ': 's' };
const UNESCAPES = Object.fromEntries(Object.entries(ESCAPES).map(([plain, letter]) => [letter, plain]));

/** A reading that a word does not show in its fields. */
export interface OtherReading {
  /** Its position in the cohort, from 1. The first number that none has is that of the reading shown. */
  readonly number: number;
  readonly isRemoved: boolean;
  /** The main line, then its sub-readings. */
  readonly parts: readonly string[];
}

function escaped(lines: readonly string[]): string {
  return lines.join('\n').replace(/[\\|\t\n]|^ | $/g, (plain) => `\\${ESCAPES[plain]}`);
}

function unescaped(value: string): string[] {
  return value.replace(/\\([\\ptns])/g, (_, letter: string) => UNESCAPES[letter] ?? letter).split('\n');
}

export function carriedLines(token: Token, key: CarriedKey): string[] {
  const value = token.miscValue(key);
  return value ? unescaped(value) : [];
}

export function carryLines(token: Token, key: CarriedKey, lines: readonly string[]): void {
  token.setMisc(key, escaped(lines) || null);
}

export function otherReadings(token: Token): OtherReading[] {
  if (!token.misc.includes('Reading')) return [];
  const readings = readAttributes(token.misc).flatMap(({ key, value }) => {
    const number = Number(READING_KEY.exec(key)?.[1]);
    if (!number || !value || !/^;?"/.test(value)) return [];
    return [{ number, isRemoved: value.startsWith(';'), parts: unescaped(value.replace(/^;/, '')) }];
  });
  return readings.sort((a, b) => a.number - b.number);
}

export function setOtherReadings(token: Token, readings: readonly OtherReading[]): void {
  token.misc = writeAttributes([
    ...readAttributes(token.misc).filter(({ key }) => !READING_KEY.test(key)),
    ...readings.map(({ number, isRemoved, parts }) => ({
      key: `Reading${number}`,
      value: (isRemoved ? ';' : '') + escaped(parts),
    })),
  ]);
}

/** Where, from 0, the reading that the word shows stands among the others. */
export function shownPlace(others: readonly OtherReading[]): number {
  const gap = others.findIndex(({ number }, place) => number > place + 1);
  return gap < 0 ? others.length : gap;
}

/** MISC without what it carries for CG3. */
export function ownMisc(token: Token): string {
  return writeAttributes(readAttributes(token.misc).filter(({ key }) => !CARRIED_KEY.test(key)));
}
