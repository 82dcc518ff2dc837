import cytoscape, { type Core } from 'cytoscape';
import { shallow } from 'zustand/shallow';
import { type Bounds, edgesOf, type Point, type TextRun } from '../../../core/layout/geometry.js';
import { BASELINE_DROP_EM, TEXT_STYLES } from '../../../core/layout/text.js';
import { type Element, elementsOf, labelText, type Scene, textInk } from './elements.js';
import { fontOf } from './measure.js';
import { drawElements } from './renderer.js';
import { stylesheet } from './stylesheet.js';

/** Lines and arrowheads reach a little beyond the points of their arc. */
const OVERHANG_PX = 8;

/** One Cytoscape instance that holds a tree and paints it on demand. It takes no input of its own. */
export class Graph {
  readonly #cy: Core;
  #shown = new Map<string, Element>();
  #scene: Scene | undefined;

  /** The container should have no size: painting goes to the canvas given to `paint`. */
  constructor(container: HTMLElement) {
    this.#cy = cytoscape({ container, style: stylesheet(), layout: { name: 'preset' } });
  }

  /** Touches only the elements that differ from those shown. */
  show(scene: Scene): void {
    const cy = this.#cy;
    const elements = elementsOf(scene);
    const wanted = new Map(elements.map((element) => [element.data.id, element]));
    cy.batch(() => {
      cy.remove(cy.elements().filter((part) => !canBecome(this.#shown.get(part.id()), wanted.get(part.id()))));
      const fresh = elements.filter((element) => !this.#update(element));
      cy.add(fresh.map(({ data, classes, position }) => ({ data: { ...data }, classes, position: position && { ...position } })));
    });
    this.#shown = wanted;
    this.#scene = scene;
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

    drawElements(this.#cy, context, (id) => meets(view, this.#shown.get(id)?.bounds));
    // A node has one label, which is the form. As nodes of their own the rows would double the cost of a tree.
    const rows = scene.layout.boxes.flatMap((box) => (meets(view, edgesOf(box)) ? box.cells.slice(1) : []));
    writeRuns(context, rows, scene);
    this.#cy.emit('render');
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
function canBecome(old: Element | undefined, wanted: Element | undefined): boolean {
  return wanted !== undefined && old?.data.source === wanted.data.source && old?.data.target === wanted.data.target;
}

function meets(view: Bounds, part: Bounds | undefined): boolean {
  return (
    part !== undefined &&
    Math.max(view.left - part.right, part.left - view.right, view.top - part.bottom, part.top - view.bottom) < OVERHANG_PX
  );
}

function writeRuns(context: CanvasRenderingContext2D, runs: readonly TextRun[], scene: Scene): void {
  context.textAlign = 'center';
  context.textBaseline = 'alphabetic';
  let role: TextRun['role'] | undefined;
  for (const run of [...runs].sort((a, b) => a.role.localeCompare(b.role))) {
    const style = TEXT_STYLES[run.role];
    if (run.role !== role) Object.assign(context, { font: fontOf(style), fillStyle: textInk(run, scene) });
    role = run.role;
    context.fillText(labelText(run, scene), run.x, run.y + style.sizePx * BASELINE_DROP_EM);
  }
}
