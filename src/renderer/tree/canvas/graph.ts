import cytoscape, { type Core } from 'cytoscape';
import { shallow } from 'zustand/shallow';
import type { Point } from '../../../core/layout/geometry.js';
import type { Element } from './elements.js';
import { stylesheet } from './stylesheet.js';

interface Renderer {
  drawLayeredElements(context: CanvasRenderingContext2D, elements: readonly cytoscape.NodeSingular[]): void;
  drawElements(context: CanvasRenderingContext2D, elements: readonly cytoscape.NodeSingular[]): void;
}

/** One Cytoscape instance that shows what it is given, and takes no input of its own. */
export class Graph {
  readonly #cy: Core;
  #shown = new Map<string, Element>();

  constructor(container: HTMLElement) {
    this.#cy = cytoscape({
      container,
      style: stylesheet(),
      layout: { name: 'preset' },
      userZoomingEnabled: false,
      userPanningEnabled: false,
      boxSelectionEnabled: false,
      autoungrabify: true,
      autounselectify: true,
    });
    drawWithoutTextures(this.#cy);
  }

  /** Touches only the elements that differ from those shown. */
  show(elements: readonly Element[]): void {
    const cy = this.#cy;
    const wanted = new Map(elements.map((element) => [element.data.id, element]));
    const stale = new Set(
      [...this.#shown].filter(([id, old]) => !canBecome(old, wanted.get(id))).map(([id]) => id),
    );
    cy.batch(() => {
      cy.remove(cy.elements().filter((element) => stale.has(element.id())));
      const fresh = elements.filter((element) => !this.#update(element));
      cy.add(fresh.map((element) => structuredClone(element)));
    });
    this.#shown = wanted;
    cy.forceRender();
  }

  /** `origin` is where the tree's top left corner lies in the container. */
  look(scale: number, origin: Point): void {
    this.#cy.viewport({ zoom: scale, pan: origin });
  }

  /** All that is shown, whatever is in view. */
  toPng(scale: number, background: string): Promise<Blob> {
    return this.#cy.png({ output: 'blob-promise', full: true, scale, bg: background });
  }

  resize(): void {
    this.#cy.resize();
  }

  destroy(): void {
    this.#cy.destroy();
  }

  /** False when there is no such element to update. */
  #update({ data, classes, position }: Element): boolean {
    const [old, element] = [this.#shown.get(data.id), this.#cy.getElementById(data.id)];
    if (!old || element.empty()) return false;
    if (!shallow(old.data, data)) element.data(data);
    if (old.classes !== classes) element.classes(classes);
    if (position && !shallow(old.position, position)) element.position(position);
    return true;
  }
}

/** The ends of an edge cannot be changed through its data. */
function canBecome(old: Element, wanted: Element | undefined): boolean {
  return (
    wanted !== undefined && old.data.source === wanted.data.source && old.data.target === wanted.data.target
  );
}

/**
 * Cytoscape paints from bitmaps cached at powers of two, which blurs small text at any other zoom and costs more
 * than it saves when every picture is new. It has no option for this, so its plain painter is put in their place.
 */
function drawWithoutTextures(cy: Core): void {
  const renderer = (cy as Core & { renderer(): Renderer }).renderer();
  renderer.drawLayeredElements = (context, elements) => {
    const view = cy.extent();
    const inView = elements.filter((element) => {
      const { x1, x2, y1, y2 } = element.boundingBox();
      return x2 >= view.x1 && x1 <= view.x2 && y2 >= view.y1 && y1 <= view.y2;
    });
    renderer.drawElements(context, inView);
  };
}
