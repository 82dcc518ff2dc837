import { UserError } from '#core/common';
import { MARGIN_PX, writeSvg, writeTikz } from '#core/formats';
import { type FigureOptions, layoutTree, printColours, SPAN_HUE_COUNT, spanInk } from '#core/layout';
import type { Sentence } from '#core/model';
import type { treeService } from '#main/features/tree/contract.js';
import { choosePaths } from '#renderer/shell/choose-paths.js';
import { t } from '#renderer/shell/i18n.js';
import { showStatus } from '#renderer/shell/notices.js';
import { remote } from '#renderer/shell/remote.js';
import { getSetting } from '#renderer/shell/settings.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { Graph } from './canvas/graph.js';
import { useMeasure } from './canvas/measure.js';
import { MONOCHROME, SHOWN_LAYERS, useZoom, VIEW } from './settings.js';

/** At the layout's 96 pixels to the inch this gives about 300. */
const PNG_SCALE = 3;
/** Chromium paints nothing on a canvas with a longer side. */
const MOST_PNG_SIDE_PX = 16_000;

const service = remote<typeof treeService>('tree');

const WRITERS = {
  svg: (sentence, options) => new Blob([writeSvg([sentence], options)]),
  tex: (sentence, options) => new Blob([writeTikz([sentence], options)]),
  png: paintPng,
} satisfies Record<string, (sentence: Sentence, options: FigureOptions) => Blob | Promise<Blob>>;

/** Saves the current tree with the rows, layers, layout and lines on screen, in print colours and without marks. */
export async function exportFigure(extension: keyof typeof WRITERS): Promise<void> {
  const { sentence } = useWorkspace.getState();
  if (!sentence) return;
  const { lineStarts } = useZoom.getState();
  const options = {
    ...getSetting(VIEW),
    layers: getSetting(SHOWN_LAYERS),
    lineStarts,
    monochrome: getSetting(MONOCHROME),
  };
  const stem = (sentence.id ?? 'tree').replace(/[^\p{L}\p{N}_-]+/gu, '-').slice(0, 60);
  const request = { title: t('tree:figure.title'), name: `${stem}.${extension}`, extensions: [extension] };
  const [path] = await choosePaths({ kind: 'save', ...request });
  if (path === undefined) return;

  const figure = await WRITERS[extension](sentence, options);
  await service.write(path, new Uint8Array(await figure.arrayBuffer()));
  showStatus(t('tree:figure.saved', { path }));
}

/** Painted by Cytoscape and not from the SVG, which as an image could not use the window's font. */
async function paintPng(sentence: Sentence, options: FigureOptions): Promise<Blob> {
  const layout = layoutTree(sentence, { ...options, measure: useMeasure.getState().measure });
  const { text, muted, fill, broken, border, ...inks } = printColours(options.monochrome);
  const tokens: Record<string, string> = {
    ...inks,
    text,
    'text-muted': muted,
    surface: fill,
    'border-strong': border,
    'tone-error': broken,
  };
  for (let hue = 0; hue < SPAN_HUE_COUNT; hue++) tokens[`span-${hue}`] = spanInk(hue, options.monochrome);
  const colour = (name: string): string => tokens[name.replace('family-', '')] ?? 'white';
  const scale = Math.min(PNG_SCALE, MOST_PNG_SIDE_PX / Math.max(layout.width, layout.height));
  const canvas = document.createElement('canvas');
  canvas.width = (layout.width + 2 * MARGIN_PX) * scale;
  canvas.height = (layout.height + 2 * MARGIN_PX) * scale;

  const graph = new Graph(document.createElement('div'));
  graph.show({ layout, selection: null, highlights: new Map(), colour });
  graph.paint(canvas, scale, { x: MARGIN_PX * scale, y: MARGIN_PX * scale });
  graph.destroy();
  const image = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!image) throw new UserError('The tree is too large for a PNG image. Export it as SVG.');
  return image;
}
