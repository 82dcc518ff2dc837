import { edgesOf, type Rect, type TreeLayout } from '#core/layout';

const SLACK_PX = 0.01;

function overlap(first: Rect, second: Rect): boolean {
  return (
    Math.abs(first.x - second.x) < (first.width + second.width) / 2 - SLACK_PX &&
    Math.abs(first.y - second.y) < (first.height + second.height) / 2 - SLACK_PX
  );
}

function holds(outer: Rect, inner: Rect): boolean {
  const [a, b] = [edgesOf(outer), edgesOf(inner)];
  return [b.left - a.left, b.top - a.top, a.right - b.right, a.bottom - b.bottom].every(
    (gap) => gap > -SLACK_PX,
  );
}

/** Whatever spoils a layout: things that overlap, a line through a box or another arc's label, text that sticks out. */
export function layoutFlaws({ boxes, arcs, guides, brackets, width, height }: TreeLayout): string[] {
  const page = { x: width / 2, y: height / 2, width, height };
  const solids = [
    ...boxes.map((box) => ({ rect: box as Rect, owner: box as object, name: `box ${box.id}` })),
    ...brackets.flatMap(({ bars, span }) =>
      bars.map((rect) => ({ rect, owner: rect, name: `bar ${span.label}` })),
    ),
    ...arcs.map((arc) => ({
      rect: arc.label,
      owner: arc,
      name: `label ${arc.label.text} of ${arc.dependent}`,
    })),
  ];
  const lines = [
    ...guides.map((rect) => ({ rect, owner: rect as object, name: 'a guide' })),
    ...brackets.flatMap(({ ties }) => ties.map((rect) => ({ rect, owner: rect, name: 'a tie' }))),
    ...arcs.flatMap((arc) =>
      arc.points.slice(1).map((to, place) => {
        const from = arc.points[place];
        const [x, y] = [(from.x + to.x) / 2, (from.y + to.y) / 2];
        const rect = { x, y, width: Math.abs(to.x - from.x), height: Math.abs(to.y - from.y) };
        return { rect, owner: arc, name: `arc to ${arc.dependent}` };
      }),
    ),
  ];

  const flaws: string[] = [];
  solids.forEach(({ rect, owner, name }, place) => {
    if (!holds(page, rect)) flaws.push(`${name} is off the page`);
    for (const other of [...solids.slice(place + 1), ...lines]) {
      if (other.owner !== owner && overlap(rect, other.rect)) flaws.push(`${other.name} overlaps ${name}`);
    }
  });
  for (const { bars, label } of brackets)
    if (!bars.some((bar) => holds(bar, label))) flaws.push(`${label.text} sticks out of its bar`);
  for (const box of boxes) {
    box.cells.forEach((cell, place) => {
      if (!holds(box, cell)) flaws.push(`${cell.text} sticks out of box ${box.id}`);
      if (box.cells.slice(place + 1).some((other) => overlap(cell, other)))
        flaws.push(`${cell.text} is covered`);
    });
  }
  return flaws;
}
