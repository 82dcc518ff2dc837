import cytoscape, { type Core } from 'cytoscape';
import { shallow } from 'zustand/shallow';
import type { Bounds, Point } from '#core/layout';
import { type Element, elementsOf } from './elements.js';
import { letter } from './lettering.js';
import { drawElements, forgetStyleValues, settle } from './renderer.js';
import type { Scene } from './scene.js';
import { STYLESHEET } from './stylesheet.js';

/** Lines and arrowheads reach a little beyond the points of their arc. */
const OVERHANG_PX = 8;
/** What is out of view is worked out this much later, which keeps it out of the first frame. */
const SETTLE_MS = 60;
const SCENES_PER_STYLE_CACHE = 20;

/** One Cytoscape instance that holds a tree and paints it on demand. It takes no input of its own. */
export class Graph {
  readonly #cy: Core;
  #shown = new Map<string, Element>();
  #scene: Scene | undefined;
  #sceneCount = 0;
  #settling: ReturnType<typeof setTimeout> | undefined;

  /** The container should have no size: painting goes to the canvas given to `paint`. */
  constructor(container: HTMLElement) {
    this.#cy = cytoscape({ container, style: STYLESHEET, layout: { name: 'preset' } });
  }

  /** Touches only the elements that differ from those shown. */
  show(scene: Scene): void {
    const cy = this.#cy;
    if (++this.#sceneCount % SCENES_PER_STYLE_CACHE === 0) forgetStyleValues(cy);
    const elements = elementsOf(scene);
    const wanted = new Map(elements.map((element) => [element.data.id, element]));
    cy.batch(() => {
      cy.remove(
        cy.elements().filter((part) => !canBecome(this.#shown.get(part.id()), wanted.get(part.id()))),
      );
      const fresh = elements.filter((element) => !this.#update(element));
      cy.add(
        fresh.map(({ data, classes, position }) => ({
          data: { ...data },
          classes,
          position: position && { ...position },
        })),
      );
    });
    this.#shown = wanted;
    this.#scene = scene;
    this.#settling ??= setTimeout(() => {
      this.#settling = undefined;
      settle(cy);
    }, SETTLE_MS);
  }

  /** Fills a canvas with the tree, whose top left corner goes to `origin`. Both are in the canvas's own pixels. */
  paint(canvas: HTMLCanvasElement, scale: number, origin: Point): void {
    const [context, scene] = [canvas.getContext('2d', { alpha: false }), this.#scene];
    if (!context || !scene) return;
    const [left, top] = [-origin.x / scale, -origin.y / scale];
    const view = { left, top, right: left + canvas.width / scale, bottom: top + canvas.height / scale };
    context.setTransform(scale, 0, 0, scale, origin.x, origin.y);
    context.fillStyle = scene.colour('canvas');
    context.fillRect(left, top, view.right - left, view.bottom - top);

    const ids = [...this.#shown.values()]
      .filter(({ bounds }) => meets(view, bounds))
      .sort((a, b) => a.layer - b.layer)
      .map(({ data }) => data.id);
    drawElements(this.#cy, context, ids, this.#settling === undefined);
    letter(context, scene, (part) => meets(view, part));
    this.#cy.emit('render');
  }

  destroy(): void {
    clearTimeout(this.#settling);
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
function canBecome(old: Element | undefined, wanted: Element | undefined): boolean {
  return (
    wanted !== undefined && old?.data.source === wanted.data.source && old?.data.target === wanted.data.target
  );
}

function meets(view: Bounds, part: Bounds | undefined): boolean {
  return (
    part !== undefined &&
    Math.max(view.left - part.right, part.left - view.right, view.top - part.bottom, part.top - view.bottom) <
      OVERHANG_PX
  );
}
