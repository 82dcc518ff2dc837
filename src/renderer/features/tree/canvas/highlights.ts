import type { Arc, TokenBox, TreeLayout } from '#core/layout';
import type { Mark, Tone } from '#renderer/shell/marks.js';

/** Where marks meet, the first of these shows. */
const TONES: readonly Tone[] = ['playing', 'question', 'error', 'warning', 'difference', 'hit'];

interface Highlight {
  readonly tone: Tone;
  /** The texts of all the marks there. */
  readonly texts: readonly string[];
}

export type Highlights = ReadonlyMap<TokenBox | Arc, Highlight>;

/** Gives each mark its box or arc. A mark on an arc that is not drawn goes to the word. */
export function placeMarks({ boxes, arcs }: TreeLayout, marks: readonly Mark[]): Highlights {
  const highlights = new Map<TokenBox | Arc, Highlight>();
  const byPriority = [...marks].sort((a, b) => TONES.indexOf(a.tone) - TONES.indexOf(b.tone));
  for (const { id, part, tone, text } of byPriority) {
    const incoming = part === 'arc' ? arcs.filter((arc) => arc.dependent === id) : [];
    const basic = incoming.filter((arc) => arc.layer === 'basic');
    const enhanced = id.includes('.') ? incoming : [];
    const targets = [basic, enhanced, boxes.filter((box) => box.id === id)].find((found) => found.length > 0);
    for (const target of targets ?? []) {
      const before = highlights.get(target) ?? { tone, texts: [] };
      highlights.set(target, { ...before, texts: text ? [...before.texts, text] : before.texts });
    }
  }
  return highlights;
}

/** The token to keep in view. A problem is not one: it arrives late, and would pull the reader away. */
export function focusOf(marks: readonly Mark[], selection: string | null): string | null {
  const first = (...tones: Tone[]): string | undefined => marks.find(({ tone }) => tones.includes(tone))?.id;
  return first('playing', 'question') ?? selection ?? first('hit', 'difference') ?? null;
}
