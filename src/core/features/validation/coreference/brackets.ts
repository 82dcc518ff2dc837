import { type Message, message } from '#core/common';

/** `(e1-person-1` opens a mention, `e1)` closes one, and `(e1-person-1)` does both. */
export interface Bracket {
  readonly kind: 'opening' | 'closing' | 'single';
  readonly values: readonly string[];
}

/** The brackets of a value of Entity, or undefined if anything else stands in it. */
export function readBrackets(value: string): Bracket[] | undefined {
  const found = [...value.matchAll(/(\(?)([^() ]+)(\)?)/gy)];
  const isWhole = found.map(([text]) => text).join('') === value && value !== '';
  if (!isWhole || found.some(([, opens, , closes]) => !opens && !closes)) return undefined;
  return found.map(([, opens, text = '', closes]) => ({
    kind: opens && closes ? 'single' : opens ? 'opening' : 'closing',
    values: text.split('-'),
  }));
}

/** Closing brackets come before opening ones. Mentions of one word come last, or first where nothing opens. */
export function faultsOfOrder(brackets: readonly Bracket[]): Message[] {
  const seen = new Set<Bracket['kind']>();
  let count = 0;
  for (const { kind } of brackets) {
    if (kind === 'closing') count += Number(seen.has('opening'));
    else if (kind === 'single') count += Number(seen.has('closing') && !seen.has('opening'));
    else if (seen.delete('single')) count += Number(!seen.has('closing')) + Number(seen.has('opening'));
    seen.add(kind);
  }
  return Array.from({ length: count }, () =>
    message(
      'Put closing brackets before opening ones in Entity. Mentions of one word come last, or first if no other opens.',
    ),
  );
}

/** What a bracket names: `e1`, or `e1[2/3]` for the second of three parts of a discontinuous mention. */
export interface MentionId {
  readonly text: string;
  readonly entity: string;
  readonly part: number;
  readonly partCount: number;
  readonly isSound: boolean;
}

export function readMentionId(text: string): MentionId {
  const [, entity, ...numbers] = /^(.+)\[([1-9]\d*)\/([1-9]\d*)\]$/.exec(text) ?? [];
  const [part = 1, partCount = 1] = numbers.map(Number);
  const isSound = entity === undefined ? !/^[[\]]/.test(text) : partCount > 1 && part <= partCount;
  return { text, entity: entity ?? text, part, partCount, isSound };
}
