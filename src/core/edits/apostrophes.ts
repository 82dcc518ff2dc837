import type { Span } from './span.js';

/** An apostrophe at the edge of a word is one of its letters, as in `ka'` and `'em`, unless it quotes with another. */
export function withApostrophes(text: string, spans: Span[]): Span[] {
  const letters = new Set<Span>();
  let opening: Span | undefined;
  const isBetween = (span: Span, before: RegExp, after: RegExp): boolean =>
    before.test(text.charAt(span.start - 1)) && after.test(text.charAt(span.end));
  for (const span of spans) {
    const sign = text.charAt(span.start);
    if (span.end > span.start + 1 || !"'‘’".includes(sign)) continue;
    if (isBetween(span, /^$|[\s\p{Ps}"“:]/u, /\S/)) {
      if (sign !== '’') opening = span;
      if (sign !== '‘' && /\p{Ll}/u.test(text.charAt(span.end))) letters.add(span);
    } else if (opening) {
      letters.delete(opening);
      opening = undefined;
    } else if (sign !== '‘' && /[\p{L}\p{M}]/u.test(text.charAt(span.start - 1))) letters.add(span);
  }
  if (letters.size === 0) return spans;

  const joined: Span[] = [];
  spans.forEach((span, place) => {
    const [before, last] = [spans[place - 1], joined.at(-1)];
    const isOfWord = letters.has(span)
      ? /[\p{L}\p{M}]/u.test(text.charAt(span.start - 1))
      : before && letters.has(before) && /\p{L}/u.test(text.charAt(span.start));
    if (isOfWord && last?.end === span.start)
      joined[joined.length - 1] = { start: last.start, end: span.end };
    else joined.push(span);
  });
  return joined;
}
