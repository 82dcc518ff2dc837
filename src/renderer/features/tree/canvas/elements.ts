import {
  type Arc,
  around,
  type Bounds,
  dashesOf,
  edgesOf,
  type Point,
  type Rect,
  type TokenBox,
} from '#core/layout';
import { inkOf, type Scene } from './scene.js';

/** A Cytoscape element whose looks are all in its data. An edge has no position. */
export interface Element {
  readonly data: { readonly id: string; readonly source?: string; readonly target?: string } & Looks;
  readonly classes: string;
  /** Higher ones are drawn over lower ones. */
  readonly layer: number;
  readonly position?: Point;
  /** Where it is drawn; nowhere without. */
  readonly bounds?: Bounds;
}

type Looks = Readonly<Record<string, string | number | undefined>>;

const LAYERS = { guide: 0, arc: 1, strongArc: 2, box: 3 };

/** Arcs that no word heads start from this unseen node. */
const OUTSIDE: Element = { data: { id: 'outside' }, classes: '', layer: 0, position: { x: -500, y: -500 } };

/** A node for each box and an edge for each arc. Their IDs are places, so that the next tree reuses them. */
export function elementsOf(scene: Scene): Element[] {
  const { boxes, arcs, guides } = scene.layout;
  const headId = arcs.find((arc) => arc.layer === 'basic' && arc.dependent === scene.selection)?.head;
  const nodes = boxes.map((box, place) =>
    boxNode(box, `box${place}`, box.id === headId && !scene.marking, scene),
  );
  const nodeOf = new Map([...nodes].reverse().map((node) => [node.data.token, node]));

  const counts = new Map<string, number>();
  const edges = arcs.map((arc) => {
    const key = `${arc.layer} ${arc.dependent}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    const head = arc.head === arc.dependent ? undefined : nodeOf.get(arc.head);
    const ends = [head ?? OUTSIDE, nodeOf.get(arc.dependent) ?? OUTSIDE] as const;
    return arcEdge(arc, `${key} ${counts.get(key)}`, ends, scene);
  });
  return [OUTSIDE, ...guides.map(guideNode), ...nodes, ...edges];
}

function placed(rect: Rect): Pick<Element, 'position' | 'bounds'> {
  return { position: { x: rect.x, y: rect.y }, bounds: edgesOf(rect) };
}

function boxNode(box: TokenBox, id: string, isHeadOfSelected: boolean, scene: Scene): Element {
  const tone = scene.highlights.get(box)?.tone;
  const isSelected = box.id === scene.selection;
  const isFilled = scene.marking ? scene.marking.ids.includes(box.id) : isSelected;
  const emphasis =
    isSelected || isFilled ? 'accent' : tone ? `tone-${tone}` : isHeadOfSelected ? 'accent' : undefined;
  // A sentence may have many problems, which must not drown the selection.
  const isTinted = tone !== undefined && tone !== 'error' && tone !== 'warning';
  const plainFill = box.kind === 'word' ? 'surface' : 'canvas';
  const data = {
    id,
    token: box.id,
    form: box.cells[0]?.text,
    tone,
    width: box.width,
    height: box.height,
    fill: scene.colour(isTinted ? `tone-${tone}-soft` : isFilled ? 'accent-soft' : plainFill),
    line: scene.colour(emphasis ?? (box.kind === 'empty' ? 'text-muted' : 'border-strong')),
    lineWidth: box.kind === 'echo' ? 0 : isSelected ? 2 : emphasis || box.kind === 'empty' ? 1 : 0.6,
  };
  return { data, classes: `box ${box.kind}`, layer: LAYERS.box, ...placed(box) };
}

function guideNode(guide: Rect, place: number): Element {
  return {
    data: { id: `guide${place}`, height: guide.height },
    classes: 'guide',
    layer: LAYERS.guide,
    ...placed(guide),
  };
}

function arcEdge(arc: Arc, id: string, [source, target]: readonly [Element, Element], scene: Scene): Element {
  const [start, end] = [arc.points[0] ?? arc.label, arc.points.at(-1) ?? arc.label];
  const corners = arc.points.slice(1, -1).map((corner) => alongAndAcross(corner, start, end));
  const tone = scene.highlights.get(arc)?.tone;
  const isStrong = arc.dependent === scene.selection || tone !== undefined;
  const dashes = dashesOf(arc);
  const data = {
    id,
    source: source.data.id,
    target: target.data.id,
    head: arc.head,
    dependent: arc.dependent,
    deprel: arc.deprel,
    tone,
    start: offsetFrom(source, start),
    end: offsetFrom(target, end),
    weights: corners.map(({ along }) => along.toFixed(6)).join(' '),
    distances: corners.map(({ across }) => across.toFixed(3)).join(' '),
    dashes: dashes?.join(' '),
    line: inkOf(arc, scene),
    lineWidth: isStrong ? 2.25 : 1.25,
  };
  const shape = [corners.length > 0 && 'bent', dashes && 'dashed', arc.hasArrow && 'arrow'];
  return {
    data,
    classes: ['arc', arc.layer, ...shape].filter(Boolean).join(' '),
    layer: isStrong ? LAYERS.strongArc : LAYERS.arc,
    bounds: around(arc.points),
  };
}

function offsetFrom({ position = { x: 0, y: 0 } }: Element, { x, y }: Point): string {
  return `${(x - position.x).toFixed(2)}px ${(y - position.y).toFixed(2)}px`;
}

/** Cytoscape places a corner by its share of the way from start to end, and its distance from that line. */
function alongAndAcross(corner: Point, start: Point, end: Point): { along: number; across: number } {
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const [x, y] = [corner.x - start.x, corner.y - start.y];
  const length = Math.hypot(dx, dy);
  return { along: (x * dx + y * dy) / length ** 2, across: (y * dx - x * dy) / length };
}
