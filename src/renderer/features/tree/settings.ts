import { z } from 'zod';
import { create } from 'zustand';
import { clamp, defineSetting } from '#core/common';
import { DIRECTIONS, ENHANCED_VIEWS, type Layer, LAYERS, LAYOUTS } from '#core/layout';
import { getSetting, setSetting } from '#renderer/shell/settings.js';
import type { Zoom } from './canvas/frame.js';
import type { CanvasView } from './canvas/use-tree-layout.js';
import { unmark } from './spans/marking.js';

export const CLICK_ORDERS = ['head-first', 'dependent-first'] as const;

const DEFAULT_VIEW: CanvasView = {
  layout: 'arcs',
  rows: ['lemma', 'upos', 'id'],
  enhanced: 'differing',
  direction: 'auto',
  wraps: true,
};

export const VIEW = defineSetting<CanvasView>(
  'tree.view',
  z.object({
    layout: z.enum(LAYOUTS).catch(DEFAULT_VIEW.layout),
    rows: z.array(z.string()).readonly().catch(DEFAULT_VIEW.rows),
    enhanced: z.enum(ENHANCED_VIEWS).catch(DEFAULT_VIEW.enhanced),
    direction: z.enum(DIRECTIONS).catch(DEFAULT_VIEW.direction),
    wraps: z.boolean().catch(DEFAULT_VIEW.wraps),
  }),
  DEFAULT_VIEW,
);
export const SHOWN_LAYERS = defineSetting<readonly Layer[]>('tree.layers', z.array(z.enum(LAYERS)), LAYERS);
export const CLICK_ORDER = defineSetting('tree.clickOrder', z.enum(CLICK_ORDERS), 'head-first');
export const ATTACHES_BY_CLICKS = defineSetting('tree.attachesByClicks', z.boolean(), true);
export const MONOCHROME = defineSetting('tree.monochrome', z.boolean(), false);

export function changeView(change: (view: CanvasView) => Partial<CanvasView>): void {
  const view = getSetting(VIEW);
  setSetting(VIEW, { ...view, ...change(view) });
}

export function showLayer(layer: Layer, isShown = true): void {
  const layers = getSetting(SHOWN_LAYERS);
  if (layers.includes(layer) === isShown) return;
  setSetting(
    SHOWN_LAYERS,
    LAYERS.filter((other) => (other === layer ? isShown : layers.includes(other))),
  );
  if (!isShown) unmark();
}

const LEAST_SCALE = 0.2;
const MOST_SCALE = 3;

/** The zoom that was asked for, and the scale and lines that it comes to for the sentence shown. */
export const useZoom = create<{ zoom: Zoom; scale: number; lineStarts: readonly number[] }>(() => ({
  zoom: 'auto',
  scale: 1,
  lineStarts: [0],
}));

export function zoomBy(factor: number): void {
  useZoom.setState((state) => {
    const scale = clamp(state.scale * factor, Math.min(LEAST_SCALE, state.scale), MOST_SCALE);
    return { zoom: scale, scale };
  });
}
