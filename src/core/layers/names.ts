import type { Node, Sentence } from '#core/model';
import { valueOf } from './cell.js';
import { addPiece, type Cells, type SpanLayer } from './span.js';

const TAG = /^([BIESLU])(?:-(.+))?$/;

/** `B-PER`, `I-PER` and `O`; also with `E-` and `S-`, or `L-` and `U-`, for a last and an only word. */
export function nameLayer(key: string, sentences: readonly Sentence[]): SpanLayer {
  const used = sentences.flatMap(({ words }) => words.flatMap((word) => valueOf(word, key) ?? []));
  const uses = (letters: RegExp): boolean => used.some((tag) => TAG.test(tag) && letters.test(tag));
  const [last, only] = uses(/^[ES]/) ? 'ES' : uses(/^[LU]/) ? 'LU' : 'IB';
  const outside = ['O', '*'].find((tag) => used.includes(tag));
  return {
    key,
    kind: 'name',
    read({ words }) {
      const spans: { label: string; nodes: Node[] }[] = [];
      let open: (typeof spans)[number] | undefined;
      let isSound = true;
      for (const word of words) {
        const tag = valueOf(word, key) ?? outside;
        const [, letter, label = ''] = TAG.exec(tag ?? '') ?? [];
        isSound &&= letter !== undefined || tag === outside;
        if (letter && (open?.label !== label || 'BSU'.includes(letter)))
          spans.push((open = { label, nodes: [] }));
        if (letter) open?.nodes.push(word);
        if (!letter || !'BI'.includes(letter)) open = undefined;
      }
      // Without one such tag, the key is another convention's.
      return { spans, isSound: isSound || spans.length === 0 };
    },
    write(spans, { words }) {
      const cells: Cells = new Map();
      for (const { nodes, label } of spans) {
        const free = nodes.filter((node) => !cells.has(node));
        free.forEach((node, at) => {
          const letter = free.length === 1 ? only : at === 0 ? 'B' : at === free.length - 1 ? last : 'I';
          addPiece(cells, node, key, `${letter}${label && `-${label}`}`);
        });
      }
      if (outside) for (const word of words) if (!cells.has(word)) addPiece(cells, word, key, outside);
      return cells;
    },
  };
}
