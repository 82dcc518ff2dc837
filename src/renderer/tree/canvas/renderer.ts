import cytoscape, { type Core, type SingularElementReturnValue } from 'cytoscape';

// All that is used of Cytoscape beyond its documented API is in this file. Left to itself it runs a loop at every
// frame, also while nothing changes, and paints from bitmaps cached at powers of two, which blurs small text.

interface Renderer {
  startRenderLoop(): void;
  flushRenderedStyleQueue(): void;
  getCachedZSortedEles(): SingularElementReturnValue[];
  drawElements(context: CanvasRenderingContext2D, elements: readonly SingularElementReturnValue[]): void;
}

const extension = cytoscape as unknown as (type: string, name: string) => { prototype: Renderer };
extension('renderer', 'canvas').prototype.startRenderLoop = () => undefined;

/** Has Cytoscape's renderer paint some of its elements as vectors, in the coordinates of the graph. */
export function drawElements(
  cy: Core,
  context: CanvasRenderingContext2D,
  isWanted: (id: string) => boolean,
): void {
  const renderer = (cy as Core & { renderer(): Renderer }).renderer();
  renderer.flushRenderedStyleQueue();
  renderer.drawElements(
    context,
    renderer.getCachedZSortedEles().filter((element) => isWanted(element.id())),
  );
}

/** Cytoscape keeps every style value that it has parsed, under a 32-bit hash, and each arc's geometry is one. */
export function forgetStyleValues(cy: Core): void {
  delete (cy.style() as { propCache?: unknown }).propCache;
}
