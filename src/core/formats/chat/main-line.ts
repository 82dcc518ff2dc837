import type { TimeSpan } from '#core/model';

/** A word or a punctuation mark of a speaker's line. */
export interface ChatToken {
  readonly form: string;
  /** `aside` is what %mor passes over: retraced words, fillers, fragments and unintelligible speech. */
  kind: 'word' | 'aside' | 'omitted' | 'comma' | 'terminator';
  times?: TimeSpan;
}

/** The character that encloses a time mark, which CLAN shows as a bullet. */
const BULLET = '\u0015';
const PIECE = new RegExp(
  [
    `${BULLET}[^${BULLET}]*${BULLET}`,
    String.raw`\[[^[\]]*\]`,
    String.raw`(?<!\S)\+[<^,+"≋≈](?!\S)`,
    String.raw`\([\d:.]+\)`,
    '[<>]',
    `[^\\s<>[${BULLET}]+`,
  ].join('|'),
  'g',
);
const TERMINATOR = /^(\+[./"!?]*[.?!]|[.?!。？！])$/;
const RETRACING = /^\[(\/{1,3}|\/[-?]|e)\]$/;
/** Marks of lengthening, pitch, stress, overlap and voice, and the brackets round sounds that were left out. */
const PROSODY = /[():^ˈˌ↑↓⇗↗→↘⇘∞≈≋≡⌈⌉⌊⌋‹›〔〕°▁▔☺♋∬∮§∆∇⁎⁇◉∙≠“”]|\p{Cc}/gu;

function timesOf(bullet: string): TimeSpan | undefined {
  const [, begin, end] = /(?<!\d)(\d+)_(\d+)\D*$/.exec(bullet) ?? [];
  return begin && end ? { beginMs: Number(begin), endMs: Number(end) } : undefined;
}

function tokensOfWord(piece: string): ChatToken[] {
  if (TERMINATOR.test(piece)) return [{ form: piece, kind: 'terminator' }];
  if (/^[,;‡„]$/.test(piece)) return [{ form: piece, kind: 'comma' }];
  // Events, pauses, links to other turns, and the mark for an action without speech.
  if (/^(&[=*{}]|\([\d:.]+\)$|\+|#\d*$|0$)/.test(piece)) return [];
  const [, word, mark] = /^(.*[^,.?!])([,.?!])$/.exec(piece) ?? [];
  if (word && mark) return [...tokensOfWord(word), ...tokensOfWord(mark)];
  const form = piece.replace(/^&[-+~]?|[@$].*|↫[^↫]*↫/g, '').replace(PROSODY, '');
  if (!/[\p{L}\p{N}]/u.test(form)) return [];
  const isAside = piece.startsWith('&') || /^(xxx|yyy|www)$/.test(form);
  return [{ form, kind: isAside ? 'aside' : /^0\p{L}/u.test(form) ? 'omitted' : 'word' }];
}

/** The tokens of a speaker's line without CHAT's codes, and the time from its first mark to its last. */
export function readMainLine(line: string): { tokens: ChatToken[]; times?: TimeSpan } {
  const tokens: ChatToken[] = [];
  const marks: TimeSpan[] = [];
  const opened: number[] = [];
  /** Where the word or the `<group>` begins that a code in brackets is about. */
  let scope = 0;
  for (const piece of line.match(PIECE) ?? []) {
    if (piece === '<') opened.push(tokens.length);
    else if (piece === '>') scope = opened.pop() ?? scope;
    else if (RETRACING.test(piece)) for (const token of tokens.slice(scope)) token.kind = 'aside';
    else if (/^\[:\s/.test(piece))
      tokens.splice(scope, Infinity, ...piece.slice(2, -1).split(/\s+/).flatMap(tokensOfWord));
    else if (piece.startsWith(BULLET)) {
      const [times, last] = [timesOf(piece), tokens.at(-1)];
      if (times) marks.push(times);
      if (last) last.times = times;
    } else if (!piece.startsWith('[')) {
      scope = tokens.length;
      tokens.push(...tokensOfWord(piece));
    }
  }
  const [first, last] = [marks[0], marks.at(-1)];
  return { tokens, times: first && last && { beginMs: first.beginMs, endMs: last.endMs } };
}

/** A line as it is written, without its time marks. */
export function withoutBullets(line: string): string {
  return line.replace(new RegExp(`${BULLET}[^${BULLET}]*${BULLET}`, 'g'), ' ');
}
