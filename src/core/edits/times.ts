import { sum } from '#core/common';
import { TIME_KEYS, type Token } from '#core/model';

const { beginMs: BEGIN, endMs: END } = TIME_KEYS;

export function hasTimes(token: Token): boolean {
  return token.miscValue(BEGIN) !== undefined || token.miscValue(END) !== undefined;
}

/** Shares a token's time out among its parts by the lengths of their forms. It may be one of the parts itself. */
export function divideTimes(whole: Token, parts: readonly Token[]): void {
  const [begin, end] = [whole.miscValue(BEGIN), whole.miscValue(END)];
  const [beginMs, endMs] = [Number(begin || NaN), Number(end || NaN)];
  const lengths = parts.map(({ form }) => [...form].length);
  const total = sum(lengths);
  let covered = 0;
  let from = begin;
  parts.forEach((part, place) => {
    covered += lengths[place] ?? 0;
    const cutMs = Math.round(beginMs + ((endMs - beginMs) * covered) / total);
    const until = place === parts.length - 1 ? end : Number.isFinite(cutMs) ? String(cutMs) : undefined;
    part.setMisc(BEGIN, from ?? null);
    part.setMisc(END, until ?? null);
    from = until;
  });
}

/** Gives a token the time from the first of the timed parts to the last. */
export function spanTimes(whole: Token, parts: readonly Token[]): void {
  const values = (key: string): string[] => parts.flatMap((part) => part.miscValue(key) ?? []);
  const [begin, end] = [values(BEGIN)[0], values(END).at(-1)];
  whole.setMisc(BEGIN, begin ?? null);
  whole.setMisc(END, end ?? null);
}
