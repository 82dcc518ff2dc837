import { runDirection } from '../../../core/layout/direction.js';
import { around, dashesOf, edgesOf } from '../../../core/layout/geometry.js';
import type { Arc, Bounds, Point, Rect, TextRun, TokenBox, TreeLayout } from '../../../core/layout/geometry.js';
import { TEXT_STYLES } from '../../../core/layout/text.js';
import type { Highlights } from './highlights.js';

/** A Cytoscape element whose looks are all in its data. An edge has no position. */
export interface Element {
  readonly data: { readonly id: string; readonly source?: string; readonly target?: string } & Looks;
  readonly classes: string;
  readonly position?: Point;
  /** Where it is drawn; nowhere without. */
  readonly bounds?: Bounds;
}

type Looks = Readonly<Record<string, string | number | undefined>>;

export interface Scene {
  readonly layout: TreeLayout;
  readonly selection: string | null;
  readonly highlights: Highlights;
  /** The value of a design token, by its name without the dashes. */
  readonly colour: (name: string) => string;
}

/** Arcs that no word heads start from this unseen node. */
const OUTSIDE: Element = { data: { id: 'outside' }, classes: '', position: { x: -500, y: -500 } };
const INKS = { text: 'text', muted: 'text-muted', accent: 'accent' } as const;
const RIGHT_TO_LEFT_ISOLATE = ['\u2067', '\u2069'] as const;

/** A node for each box and label, and an edge for each arc. IDs are places, so that a new tree reuses them. */
export function elementsOf(scene: Scene): Element[] {
  const { boxes, arcs, guides } = scene.layout;
  const headId = arcs.find((arc) => arc.layer === 'basic' && arc.dependent === scene.selection)?.head;
  const nodes = new Map<string, Element>();
  const parts = boxes.map((box, place) => {
    const node = boxNode(box, `box${place}`, box.id === headId, scene);
    if (!nodes.has(box.id)) nodes.set(box.id, node);
    return node;
  });

  const keys = new Map<string, number>();
  const links = arcs.flatMap((arc) => {
    const key = `${arc.layer}${arc.dependent}`;
    keys.set(key, (keys.get(key) ?? 0) + 1);
    const id = `${key}/${keys.get(key)}`;
    const head = arc.head === arc.dependent ? undefined : nodes.get(arc.head);
    const dependent = nodes.get(arc.dependent) ?? OUTSIDE;
    return [
      labelNode(arc, `label:${id}`, scene),
      arcEdge(arc, `arc:${id}`, head ?? OUTSIDE, dependent, scene),
    ];
  });
  return [OUTSIDE, ...guides.map(guideNode), ...parts, ...links];
}

function placed(rect: Rect): Pick<Element, 'position' | 'bounds'> {
  return { position: { x: rect.x, y: rect.y }, bounds: edgesOf(rect) };
}

export function labelText(run: TextRun, { layout }: Scene): string {
  return runDirection(run, layout.direction) === 'rtl' ? RIGHT_TO_LEFT_ISOLATE.join(run.text) : run.text;
}

export function textInk({ role }: TextRun, { colour }: Scene): string {
  return colour(INKS[TEXT_STYLES[role].ink]);
}

function boxNode(box: TokenBox, id: string, isHeadOfSelected: boolean, scene: Scene): Element {
  const { selection, highlights, colour } = scene;
  const [form] = box.cells;
  const tone = highlights.get(box)?.tone;
  const isSelected = box.id === selection;
  const plainFill = box.kind === 'word' ? 'surface' : 'canvas';
  const plainLine = box.kind === 'empty' ? 'text-muted' : isHeadOfSelected ? 'accent' : 'border-strong';
  const data = {
    id,
    token: box.id,
    tone,
    ...(form && { label: labelText(form, scene), ink: textInk(form, scene) }),
    lift: (form?.y ?? box.y) - box.y,
    width: box.width,
    height: box.height,
    fill: colour(tone ? `tone-${tone}-soft` : isSelected ? 'accent-soft' : plainFill),
    line: colour(isSelected ? 'accent' : tone ? `tone-${tone}` : plainLine),
    lineWidth: box.kind === 'echo' ? 0 : isSelected ? 2 : plainLine === 'border-strong' && !tone ? 0.6 : 1,
  };
  return { data, classes: `box ${box.kind} ${form?.role}`, ...placed(box) };
}

function guideNode(guide: Rect, place: number): Element {
  return { data: { id: `guide${place}`, height: guide.height }, classes: 'guide', ...placed(guide) };
}

function inkOf(arc: Arc, { highlights, colour }: Scene): string {
  const tone = highlights.get(arc)?.tone ?? (arc.isBroken ? 'error' : undefined);
  return colour(tone ? `tone-${tone}` : arc.layer === 'suggested' ? 'accent' : `family-${arc.family}`);
}

function labelNode(arc: Arc, id: string, scene: Scene): Element {
  const { selection, highlights, colour } = scene;
  const tone = highlights.get(arc)?.tone;
  const isSolid = arc.dependent === selection && arc.layer === 'basic';
  const data = {
    id,
    label: labelText(arc.label, scene),
    ink: isSolid ? colour('canvas') : inkOf(arc, scene),
    fill: isSolid ? inkOf(arc, scene) : colour(tone ? `tone-${tone}-soft` : 'canvas'),
    width: arc.label.width,
    height: arc.label.height,
  };
  return { data, classes: 'label relation', ...placed(arc.label) };
}

function arcEdge(arc: Arc, id: string, source: Element, target: Element, scene: Scene): Element {
  const [start, end] = [arc.points[0] ?? arc.label, arc.points.at(-1) ?? arc.label];
  const corners = arc.points.slice(1, -1).map((corner) => alongAndAcross(corner, start, end));
  const tone = scene.highlights.get(arc)?.tone;
  const isStrong = arc.dependent === scene.selection || tone !== undefined;
  const offset = ({ x, y }: Point, { position = { x, y } }: Element): string =>
    `${x - position.x}px ${y - position.y}px`;
  const dashes = dashesOf(arc);
  const data = {
    id,
    source: source.data.id,
    target: target.data.id,
    head: arc.head,
    dependent: arc.dependent,
    deprel: arc.deprel,
    tone,
    start: offset(start, source),
    end: offset(end, target),
    weights: corners.map(({ along }) => along.toFixed(6)).join(' ') || '0.5',
    distances: corners.map(({ across }) => across.toFixed(3)).join(' ') || '0',
    dashes: dashes?.join(' ') ?? '1 1',
    line: inkOf(arc, scene),
    lineWidth: isStrong ? 2.25 : 1.25,
    // Where arcs share a stem the lower lies on top, and a highlighted one on top of all.
    order:
      (isStrong ? 2000 : 1000) - Math.min(999, Math.round(Math.hypot(end.x - start.x, end.y - start.y) / 10)),
  };
  const shape = [corners.length > 0 && 'bent', dashes && 'dashed', arc.hasArrow && 'arrow'];
  return { data, classes: ['arc', arc.layer, ...shape].filter(Boolean).join(' '), bounds: around(arc.points) };
}

/** Cytoscape places a corner by its share of the way from start to end, and its distance from that line. */
function alongAndAcross(corner: Point, start: Point, end: Point): { along: number; across: number } {
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const [x, y] = [corner.x - start.x, corner.y - start.y];
  const length = Math.hypot(dx, dy);
  return { along: (x * dx + y * dy) / length ** 2, across: (y * dx - x * dy) / length };
}
