import type { Choice, Entry, Offer, Question } from './question.js';

/** The choices that fit an entry, and the place of the one that answering would take; -1 for none. */
export interface Matches {
  readonly choices: readonly Choice[];
  readonly place: number;
}

/** Whether the text is the starts of some of the parts, in order, as `np` and `pass` are of `nsubj:pass`. */
function abbreviates(text: string, [part, ...rest]: readonly string[]): boolean {
  if (text === '' || part === undefined) return text === '';
  for (let length = 1; length <= text.length && part.startsWith(text.slice(0, length)); length++) {
    if (abbreviates(text.slice(length), rest)) return true;
  }
  return abbreviates(text, rest);
}

/** Lower is closer; -1 is no match. */
function closeness({ value, detail = '', keywords = [] }: Choice, typed: string): number {
  const [name, text] = [value.toLowerCase(), typed.toLowerCase()];
  return [
    value === typed,
    name === text,
    name.startsWith(text),
    abbreviates(text.replace(/[:=@|]/g, ''), name.split(/[:=@|]/)),
    name.includes(text),
    detail.toLowerCase().startsWith(text),
    keywords.some((word) => word.toLowerCase().startsWith(text)),
  ].indexOf(true);
}

/** Closer matches come first, and among equally close ones the offer's order stands. */
function filtered(choices: readonly Choice[], text: string): Choice[] {
  return choices
    .map((choice) => ({ choice, rank: closeness(choice, text) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ choice }) => choice);
}

function defaultMatches(
  { kind, isWellFormed }: Question,
  { choices, preferred }: Offer,
  text: string,
): Matches {
  if (text === '') {
    const place = choices.findIndex(({ value }) => value === preferred);
    return { choices, place: kind === 'text' || place >= 0 ? place : -1 };
  }
  const found = filtered(choices, text);
  if (kind === 'text') return { choices: found, place: -1 };
  if (found[0]?.value === text) return { choices: found, place: 0 };
  const typed = { value: text, isNew: true };
  const isDeliberate = isWellFormed?.(text) === true;
  // A number means that word, also where it cannot be the head: the command then says why.
  if (kind === 'node')
    return { choices: isDeliberate ? [typed] : found, place: isDeliberate || found[0] ? 0 : -1 };
  return { choices: [...found, typed], place: found[0] || isDeliberate ? 0 : -1 };
}

export function matchesOf(question: Question, offer: Offer, { text, offset }: Entry): Matches {
  const { choices, place } = defaultMatches(question, offer, text?.trim() ?? '');
  if (offset === 0 || choices.length === 0) return { choices, place };
  const moved = (place < 0 && offset < 0 ? 0 : place) + offset;
  return { choices, place: ((moved % choices.length) + choices.length) % choices.length };
}
