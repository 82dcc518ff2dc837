import {
  estimateTextWidth,
  type FigureOptions,
  greatest,
  layoutTree,
  printColours,
  TEXT_STYLES,
  textRun,
} from '#core/layout';
import type { Sentence } from '#core/model';
import { element, escapeXml } from './markup.js';
import { PAPER, treeElements } from './tree.js';

export const MARGIN_PX = 12;
const CAPTION_HEIGHT_PX = 26;
const TREE_GAP_PX = 36;
const FONTS = "'Inter Variable', Inter, 'Noto Sans', 'Helvetica Neue', Arial, sans-serif";

interface Panel {
  readonly content: string;
  readonly width: number;
  readonly height: number;
}

/** One SVG image. Several sentences are stacked, each under its id. */
export function writeSvg(sentences: Iterable<Sentence>, options: FigureOptions = {}): string {
  const all = [...sentences];
  const panels = all.map((sentence, index) =>
    panelOf(sentence, all.length > 1 ? (sentence.id ?? `${index + 1}`) : undefined, options),
  );
  let bottom = MARGIN_PX - TREE_GAP_PX;
  const groups = panels.map((panel) => {
    const top = bottom + TREE_GAP_PX;
    bottom = top + panel.height;
    return element('g', { class: 'sentence', transform: `translate(${MARGIN_PX} ${top})` }, panel.content);
  });

  const width = Math.ceil(greatest(panels.map((panel) => panel.width))) + 2 * MARGIN_PX;
  const height = Math.max(bottom, MARGIN_PX) + MARGIN_PX;
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': FONTS,
    'text-anchor': 'middle',
  };
  const content = ['', element('rect', { width, height, fill: PAPER }), ...groups, ''].join('\n');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('svg', attributes, content)}\n`;
}

function panelOf(sentence: Sentence, caption: string | undefined, options: FigureOptions): Panel {
  const layout = layoutTree(sentence, options);
  const colours = printColours(options.monochrome);
  const parts = [element('title', {}, escapeXml(sentence.text)), ...treeElements(layout, options.monochrome)];
  const tree = {
    content: ['', ...parts, ''].join('\n'),
    width: layout.width,
    height: Math.ceil(layout.height),
  };
  if (caption === undefined) return tree;

  const run = textRun(caption, 'lemma', options.measure ?? estimateTextWidth);
  const place = { y: run.height, 'text-anchor': 'start', 'font-size': TEXT_STYLES[run.role].sizePx };
  const heading = element('text', { ...place, fill: colours.muted }, escapeXml(caption));
  return {
    content: heading + element('g', { transform: `translate(0 ${CAPTION_HEIGHT_PX})` }, tree.content),
    width: Math.max(tree.width, run.width),
    height: tree.height + CAPTION_HEIGHT_PX,
  };
}
