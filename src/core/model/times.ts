import { readAttributes, writeAttributes } from './attributes.js';
import type { Sentence } from './sentence.js';
import type { Token, Word } from './token.js';

/** A stretch of a recording. One that is read from a file may be empty or reversed. */
export interface TimeSpan {
  readonly beginMs: number;
  readonly endMs: number;
}

export type Edge = keyof TimeSpan;

export const EDGES: readonly Edge[] = ['beginMs', 'endMs'];
export const TIME_KEYS = { beginMs: 'AlignBegin', endMs: 'AlignEnd' } as const;

export const lengthMs = ({ beginMs, endMs }: TimeSpan): number => endMs - beginMs;
export const overlaps = (a: TimeSpan, b: TimeSpan): boolean => a.beginMs < b.endMs && b.beginMs < a.endMs;

/** Undefined when MISC has no number for this edge. */
export function edgeMs(token: Token, edge: Edge): number | undefined {
  const value = token.miscValue(TIME_KEYS[edge]);
  return value !== undefined && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : undefined;
}

function ownSpan(token: Token): TimeSpan | undefined {
  const [beginMs, endMs] = [edgeMs(token, 'beginMs'), edgeMs(token, 'endMs')];
  return beginMs === undefined || endMs === undefined ? undefined : { beginMs, endMs };
}

/** A word's times as they stand, however wrong; those of its multiword token if it has none. */
export function wordSpan(sentence: Sentence, word: Word): TimeSpan | undefined {
  return ownSpan(word) ?? ownSpan(sentence.multiwordTokenOf(word) ?? word);
}

/** From the earliest to the latest time that the sentence names. */
export function sentenceSpan(sentence: Sentence): TimeSpan | undefined {
  const times = sentence.tokens.flatMap((token) => EDGES.flatMap((edge) => edgeMs(token, edge) ?? []));
  return times.length < 2 ? undefined : { beginMs: Math.min(...times), endMs: Math.max(...times) };
}

/** Writes whole milliseconds, AlignBegin directly before AlignEnd, where the old times stood or else first. */
export function setTimes(token: Token, times: Partial<TimeSpan>): void {
  const isTime = ({ key }: { key: string }): boolean => key === TIME_KEYS.beginMs || key === TIME_KEYS.endMs;
  const attributes = readAttributes(token.misc);
  const written = EDGES.flatMap((edge) => {
    const ms = times[edge];
    const isNew = ms !== undefined && ms !== edgeMs(token, edge);
    const value = isNew ? `${Math.round(ms)}` : token.miscValue(TIME_KEYS[edge]);
    return value === undefined ? [] : [{ key: TIME_KEYS[edge], value }];
  });
  const place = Math.max(0, attributes.findIndex(isTime));
  token.misc = writeAttributes(attributes.filter((item) => !isTime(item)).toSpliced(place, 0, ...written));
}

export function soundUrlOf(sentence: Sentence): string | undefined {
  return sentence.meta('sound_url') || undefined;
}

/** The file name at the end of a path or a URL. */
export function recordingName(soundUrl: string): string {
  const isUrl = /^[a-z]{2,}:/i.test(soundUrl);
  const name = (isUrl ? soundUrl.replace(/[?#].*/, '') : soundUrl).replace(/.*[/\\]/, '');
  try {
    return isUrl ? decodeURIComponent(name).replace(/.*[/\\]/, '') : name;
  } catch {
    return name;
  }
}
