import { placeBox } from './cards.js';
import { type Arc, type Drawing, edgesOf, greatest, moveDrawing, type TokenBox } from './geometry.js';
import { layoutLine, type Material } from './line.js';
import { labelOf, type Link, withOtherEnd } from './links.js';

/** From the foot of a word to the first bar that carries dependents, and from there to the next bar. */
const STEM_PX = 10;
const LANE_PX = 6;
/** From the lowest bar to the words under it, and from those up to the middle of their labels. */
const DROP_PX = 36;
const LABEL_LIFT_PX = 20;
const ECHO_GAP_PX = 18;

/**
 * Each word keeps its own column and stands one storey under its head. The `echoes` repeat the sentence on a
 * line at the bottom, which carries the multiword tokens, the spans and the enhanced arcs.
 */
export function layoutTopDown(material: Material, echoes: readonly TokenBox[]): Drawing {
  const { cards, measure } = material;
  const parents = forestOf(material.links);
  const labels = new Map([...parents].map(([to, link]) => [to, labelOf(link.text, measure)]));
  const line = layoutLine({
    ...material,
    cards: echoes.map((echo, at) => ({
      ...echo,
      width: Math.max(cards[at]?.width ?? 0, labels.get(at)?.width ?? 0),
    })),
    links: material.links.filter((link) => link.dependency.layer === 'enhanced'),
  });

  const depths = cards.map((_, at) => ancestorsOf(at, parents).length);
  const lanes = lanesOf(parents, depths);
  const cardHeight = cards[0]?.height ?? 0;
  const storeyPx = cardHeight + STEM_PX + greatest([...lanes.values()]) * LANE_PX + DROP_PX;
  const deepest = greatest(depths);
  const boxes = cards.map((card, at) => {
    const depth = card.kind === 'empty' ? deepest : (depths[at] ?? 0);
    return placeBox(card, line.boxes[at]?.x ?? 0, depth * storeyPx);
  });

  const arcs = [...parents.values()].sort(longestFirst).flatMap(({ dependency, from, to }): Arc[] => {
    const [box, label, head] = [boxes[to], labels.get(to), from === null ? undefined : boxes[from]];
    if (!box || !label) return [];
    const end = { x: box.x, y: edgesOf(box).top };
    const labelY = end.y - LABEL_LIFT_PX;
    const foot = head && { x: head.x, y: edgesOf(head).bottom };
    const barY = (foot?.y ?? 0) + STEM_PX + (lanes.get(from ?? -1) ?? 0) * LANE_PX;
    const lead = foot ? [foot, { x: foot.x, y: barY }, { x: end.x, y: barY }] : [{ x: end.x, y: labelY }];
    return [
      { ...dependency, points: [...lead, end], hasArrow: true, label: { ...label, x: end.x, y: labelY } },
    ];
  });

  const lineY = deepest * storeyPx + cardHeight + ECHO_GAP_PX;
  const guides = boxes.map((box) => {
    const { bottom } = edgesOf(box);
    return { x: box.x, y: (bottom + lineY) / 2, width: 0, height: lineY - bottom };
  });
  const base = moveDrawing(line, ({ x, y }) => ({ x, y: y + lineY }));
  return { boxes: [...boxes, ...base.boxes], arcs: [...arcs, ...base.arcs], guides, brackets: base.brackets };
}

function longestFirst(a: Link, b: Link): number {
  const length = ({ from, to }: Link): number => Math.abs((from ?? to) - to);
  return length(b) - length(a);
}

/** One link for each word: its own, or else a suggested one. The link that would close a cycle is cut loose. */
function forestOf(links: readonly Link[]): Map<number, Link> {
  const parents = new Map<number, Link>();
  for (const link of links) {
    const { dependency, from, to, text } = link;
    if (dependency.layer === 'enhanced' || parents.has(to)) continue;
    const closesCycle = from !== null && ancestorsOf(from, parents).includes(to);
    parents.set(to, closesCycle ? { ...link, from: null, text: withOtherEnd(text, dependency.head) } : link);
  }
  return parents;
}

function ancestorsOf(position: number, parents: ReadonlyMap<number, Link>): number[] {
  const found: number[] = [];
  for (let at = parents.get(position)?.from; typeof at === 'number'; at = parents.get(at)?.from)
    found.push(at);
  return found;
}

/** The lane of each head's bar. Bars of one storey overlap only in a non-projective tree, and then differ in lane. */
function lanesOf(parents: ReadonlyMap<number, Link>, depths: readonly number[]): Map<number, number> {
  const bars = new Map<number, { first: number; last: number }>();
  for (const { from, to } of parents.values()) {
    if (from === null) continue;
    const { first, last } = bars.get(from) ?? { first: from, last: from };
    bars.set(from, { first: Math.min(first, to), last: Math.max(last, to) });
  }
  const lanes = new Map<number, number>();
  const laneEndsByDepth: number[][] = [];
  for (const [head, { first, last }] of [...bars].sort(([, a], [, b]) => a.first - b.first)) {
    const ends = (laneEndsByDepth[depths[head] ?? 0] ??= []);
    const free = ends.findIndex((end) => end < first);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = last;
    lanes.set(head, lane);
  }
  return lanes;
}
