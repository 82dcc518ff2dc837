import cytoscape, { type Collection, type Core } from 'cytoscape';

// All that is used of Cytoscape beyond its documented API is in this file. Left to itself it runs a loop at every
// frame, also while nothing changes, and paints from bitmaps cached at powers of two, which blurs small text.

interface Renderer {
  startRenderLoop(): void;
  flushRenderedStyleQueue(): void;
  recalculateRenderedStyle(elements: Collection, usesCache: boolean): void;
  drawElements(context: CanvasRenderingContext2D, elements: readonly Collection[]): void;
}

const extension = cytoscape as unknown as (type: string, name: string) => { prototype: Renderer };
extension('renderer', 'canvas').prototype.startRenderLoop = () => undefined;

const rendererOf = (cy: Core): Renderer => (cy as Core & { renderer(): Renderer }).renderer();

/** Works out the styles and courses of all elements that have changed. */
export function settle(cy: Core): void {
  rendererOf(cy).flushRenderedStyleQueue();
}

/**
 * Has Cytoscape's renderer paint some of its elements as vectors, in this order and in the coordinates of the graph.
 * Unless the graph `isSettled`, only these are worked out.
 */
export function drawElements(
  cy: Core,
  context: CanvasRenderingContext2D,
  ids: readonly string[],
  isSettled: boolean,
): void {
  const elements = ids.map((id) => cy.getElementById(id));
  // Its types omit that a collection can be made of an array of elements.
  if (!isSettled)
    rendererOf(cy).recalculateRenderedStyle(cy.collection(elements as unknown as Collection), false);
  rendererOf(cy).drawElements(context, elements);
}

/** Cytoscape keeps every style value that it has parsed, under a 32-bit hash, and each arc's geometry is one. */
export function forgetStyleValues(cy: Core): void {
  delete (cy.style() as { propCache?: unknown }).propCache;
}
