import type { Sentence } from '#core/model';
import { cardsOf, slipOf } from './cards.js';
import { sentenceDirection } from './direction.js';
import { boundsOf, moveDrawing, type TokenBox, type TreeLayout } from './geometry.js';
import type { Material, Tab } from './line.js';
import { linksOf } from './links.js';
import { DEFAULT_LAYERS, DEFAULT_ROWS, type LayoutOptions } from './options.js';
import { shownSpans, stretchesOf } from './spans.js';
import { estimateTextWidth, type MeasureText } from './text.js';
import { layoutTopDown } from './top-down.js';
import { breakLines, layoutLines } from './wrap.js';

/** Where every box, arc and label of a sentence goes. No two overlap, however broken the annotation is. */
export function layoutTree(sentence: Sentence, options: LayoutOptions = {}): TreeLayout {
  const {
    rows = DEFAULT_ROWS,
    enhanced = 'differing',
    layers = DEFAULT_LAYERS,
    measure = estimateTextWidth,
  } = options;
  const { nodes } = sentence;
  const suggestions = new Map(options.suggestions?.map((suggestion) => [suggestion.id, suggestion]));
  const direction = sentenceDirection(sentence, options.direction);
  const material: Material = {
    cards: cardsOf(nodes, rows, suggestions, measure, layers.includes('glosses') ? direction : undefined),
    stretches: stretchesOf(sentence, shownSpans(sentence, options), measure),
    tabs: tabsOf(sentence, measure),
    links: linksOf(sentence, enhanced, suggestions),
    measure,
  };
  const isTopDown = options.layout === 'top-down';
  const { wrapWidthPx } = options;
  const lineStarts = isTopDown
    ? [0]
    : (options.lineStarts ?? (wrapWidthPx ? breakLines(material, wrapWidthPx) : [0]));
  const echoes = (): TokenBox[] => nodes.map((node) => slipOf(node, 'echo', measure));
  const drawing = isTopDown ? layoutTopDown(material, echoes()) : layoutLines(material, lineStarts);

  const { left, top, right, bottom } = boundsOf(drawing);
  const placed = moveDrawing(drawing, ({ x, y }) => ({
    x: direction === 'rtl' ? right - x : x - left,
    y: y - top,
  }));
  return { ...placed, width: right - left, height: bottom - top, direction, lineStarts };
}

function tabsOf(sentence: Sentence, measure: MeasureText): Tab[] {
  const { nodes } = sentence;
  return sentence.multiwordTokens.flatMap((token) => {
    const positions = token.words.map((word) => nodes.indexOf(word));
    if (positions.length === 0) return [];
    return {
      box: slipOf(token, 'multiword', measure),
      first: Math.min(...positions),
      last: Math.max(...positions),
    };
  });
}
