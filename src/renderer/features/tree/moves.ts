import type { Direction } from '#core/layout';
import { type Node, ROOT, type Sentence, type Token } from '#core/model';

/** Where the selection goes from a token; undefined leaves it where it is. */
export type Move = (sentence: Sentence, from: Token, direction: Direction) => Token | undefined;

function nodeOf(token: Token): Node | undefined {
  return token.kind === 'multiword' ? token.words[0] : token;
}

/** The neighbour among some tokens on the left (-1) or right (1) of the screen. */
export function beside(
  tokens: readonly Token[],
  from: Token | undefined,
  side: number,
  direction: Direction,
): Token | undefined {
  const place = from ? tokens.indexOf(from) : -1;
  return place < 0 ? undefined : tokens[place + (direction === 'rtl' ? -side : side)];
}

export function sideways(side: -1 | 1): Move {
  return (sentence, from, direction) => beside(sentence.nodes, nodeOf(from), side, direction);
}

export function toSibling(side: -1 | 1): Move {
  return (sentence, from, direction) =>
    beside(
      sentence.words.filter((word) => word.head === from.head),
      from,
      side,
      direction,
    );
}

/** An empty node has only enhanced heads, and a multiword token stands under its first word. */
export const toHead: Move = (_, from) => {
  if (from.kind !== 'empty') return from.kind === 'word' ? from.parent : from.words[0];
  return from.deps.map(({ head }) => head).find((head) => head.kind === 'word' || head.kind === 'empty');
};

export const toDependent: Move = (sentence, from) =>
  from.kind === 'word'
    ? sentence.children(from)[0]
    : sentence.nodes.find((node) => node.deps.some(({ head }) => head === from));

export const toMultiwordToken: Move = (sentence, from) =>
  from.kind === 'word' ? sentence.multiwordTokenOf(from) : undefined;

export function rootOf(sentence: Sentence): Token | undefined {
  return sentence.words.find((word) => word.head === ROOT);
}
