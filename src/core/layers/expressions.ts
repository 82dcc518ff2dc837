import { getOrAdd } from '#core/common';
import type { Node, Sentence } from '#core/model';
import { valueOf } from './cell.js';
import { addPiece, type Cells, type SpanLayer } from './span.js';

const NONE = '*';

/** PARSEME's codes: `1:VID` on an expression's first word, `1` on the others, `;` between two, and `*` for none. */
export function expressionLayer(key: string, sentences: readonly Sentence[]): SpanLayer {
  const isColumn = sentences.some(({ columns }) => columns.includes(key));
  return {
    key,
    kind: 'expression',
    skipsInsertions: true,
    isNumbered: true,
    read({ words }) {
      const found = new Map<string, { id: string; label: string; nodes: Node[] }>();
      let isSound = true;
      for (const word of words) {
        const cell = valueOf(word, key) ?? NONE;
        for (const code of cell === NONE ? [] : cell.split(';')) {
          const [, id, label] = /^(\d+)(?::(.+))?$/.exec(code) ?? [];
          const span = id && getOrAdd(found, id, () => ({ id, label: label ?? '', nodes: [] }));
          if (!span || (label && span.label && label !== span.label)) isSound = false;
          if (!span) continue;
          span.label ||= label ?? '';
          if (!span.nodes.includes(word)) span.nodes.push(word);
        }
      }
      return { spans: [...found.values()].sort((a, b) => Number(a.id) - Number(b.id)), isSound };
    },
    write(spans, { words }) {
      const cells: Cells = new Map();
      spans.forEach(({ nodes, label }, place) => {
        for (const node of nodes) {
          addPiece(cells, node, key, `${place + 1}${node === nodes[0] && label ? `:${label}` : ''}`, ';');
        }
      });
      // `_` is for words that nobody has looked at.
      const isAnnotated = spans.length > 0 || words.some((word) => valueOf(word, key) !== undefined);
      if (isColumn && isAnnotated)
        for (const word of words) if (!cells.has(word)) addPiece(cells, word, key, NONE);
      return cells;
    },
  };
}
