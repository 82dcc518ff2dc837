import type { Node, Sentence } from '#core/model';
import { valueOf } from './cell.js';
import { addPiece, type Cells, type LayerSpan, type SpanLayer } from './span.js';

const TAG = /<(\/?)([^\s>/]+)(?:[^>"]|"[^"]*")*>/g;

/** GUM's `XML`: a tag opens before the word that bears it, and closes after the word that bears it. */
export const MARKUP_LAYER: SpanLayer = {
  key: 'XML',
  crossesSentences: true,
  read({ words }) {
    type Element = { label: string; values: string[]; nodes: Node[]; lacks?: 'start' | 'end' };
    const spans: Element[] = [];
    let isSound = true;
    words.forEach((word, place) => {
      const cell = valueOf(word, this.key) ?? '';
      isSound &&= cell.replace(TAG, '') === '';
      for (const [tag, slash, label = ''] of cell.matchAll(TAG)) {
        const open = spans.findLast((span) => span.lacks === 'end' && span.label === label);
        if (tag.endsWith('/>')) spans.push({ label, values: [tag], nodes: [word] });
        else if (!slash) spans.push({ label, values: [tag], nodes: words.slice(place), lacks: 'end' });
        else if (!open)
          spans.unshift({ label, values: [], nodes: words.slice(0, place + 1), lacks: 'start' });
        else
          Object.assign(open, { nodes: open.nodes.slice(0, open.nodes.indexOf(word) + 1), lacks: undefined });
      }
    });
    return { spans, isSound: isSound || spans.length === 0 };
  },
  write(spans, { words }) {
    const cells: Cells = new Map();
    const open = spans.filter(({ lacks }) => lacks === 'start');
    for (const word of words) {
      const endsHere = (span: LayerSpan): boolean => span.lacks !== 'end' && span.nodes.at(-1) === word;
      const close = (candidates: readonly LayerSpan[]): void => {
        for (const span of candidates.filter(endsHere).reverse()) {
          open.splice(open.indexOf(span), 1);
          if (!span.values?.[0]?.endsWith('/>')) addPiece(cells, word, this.key, `</${span.label}>`);
        }
      };
      for (const span of spans.filter(({ nodes, lacks }) => nodes[0] === word && lacks !== 'start')) {
        if (!endsHere(span)) close(open.filter(({ nodes }) => nodes[0] === word));
        addPiece(cells, word, this.key, span.values?.[0] ?? '');
        open.push(span);
      }
      close(open);
    }
    return cells;
  },
};

/** GUM's `Discourse` stands on the first word of a unit, which runs up to the next one. */
export const DISCOURSE_LAYER: SpanLayer = {
  key: 'Discourse',
  crossesSentences: true,
  fillsSentence: true,
  read({ words }) {
    const spans: { label: string; values: string[]; nodes: Node[]; lacks: 'end' }[] = [];
    for (const word of words) {
      const value = valueOf(word, this.key);
      if (value)
        spans.push({ label: value.split(':', 2).join(':'), values: [value], nodes: [], lacks: 'end' });
      spans.at(-1)?.nodes.push(word);
    }
    return { spans, isSound: true };
  },
  write(spans) {
    const cells: Cells = new Map();
    for (const { nodes, values } of spans) {
      addPiece(
        cells,
        nodes.find((node) => !cells.has(node)),
        this.key,
        values?.[0] ?? '',
      );
    }
    return cells;
  },
};

/** GUM's discourse signals and `PDTB` name words by their place in the whole document. */
export function countsWordsOfDocument({ words }: Sentence): boolean {
  return words.some(
    (word) => word.miscValue('PDTB') ?? /:\d+:\D.*-\d/.test(word.miscValue('Discourse') ?? ''),
  );
}
