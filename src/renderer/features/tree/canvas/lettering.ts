import {
  type Arc,
  around,
  BASELINE_DROP_EM,
  type Bounds,
  edgesOf,
  runDirection,
  TEXT_STYLES,
  type TextRun,
} from '#core/layout';
import { paintBars } from './bars.js';
import { fontOf } from './measure.js';
import { inkOf, type Scene } from './scene.js';

const INKS = { text: 'text', muted: 'text-muted', accent: 'accent' } as const;
const LABEL_RADIUS_PX = 4;

/**
 * Writes the words, rows, labels and spans in view over Cytoscape's boxes and arcs. An element there has one label, placed
 * by the font's own idea of its middle, and a node for each line of text would make a tree three times as slow.
 */
export function letter(
  context: CanvasRenderingContext2D,
  scene: Scene,
  isInView: (part: Bounds) => boolean,
): void {
  const { layout, colour } = scene;
  const cells = layout.boxes.flatMap((box) => (isInView(edgesOf(box)) ? box.cells : []));
  context.textAlign = 'center';
  context.textBaseline = 'alphabetic';
  for (const [role, style] of Object.entries(TEXT_STYLES)) {
    const runs = cells.filter((cell) => cell.role === role);
    if (runs.length === 0) continue;
    context.font = fontOf(style);
    context.fillStyle = colour(INKS[style.ink]);
    for (const run of runs) write(context, run, scene);
  }
  context.font = fontOf(TEXT_STYLES.relation);
  for (const arc of layout.arcs) if (isInView(edgesOf(arc.label))) writeLabel(context, arc, scene);
  for (const bracket of layout.brackets) {
    if (!isInView(around(bracket.bars))) continue;
    context.font = fontOf(TEXT_STYLES.span);
    paintBars(context, bracket, scene);
    write(context, bracket.label, scene);
  }
}

function writeLabel(context: CanvasRenderingContext2D, arc: Arc, scene: Scene): void {
  const { selection, highlights, colour } = scene;
  const tone = highlights.get(arc)?.tone;
  const isSolid = arc.dependent === selection && arc.layer === 'basic';
  const { left, top } = edgesOf(arc.label);
  context.fillStyle = isSolid ? inkOf(arc, scene) : colour(tone ? `tone-${tone}-soft` : 'canvas');
  context.beginPath();
  context.roundRect(left, top, arc.label.width, arc.label.height, LABEL_RADIUS_PX);
  context.fill();
  context.fillStyle = isSolid ? colour('canvas') : inkOf(arc, scene);
  write(context, arc.label, scene);
}

function write(context: CanvasRenderingContext2D, run: TextRun, { layout }: Scene): void {
  context.direction = runDirection(run, layout.direction);
  context.fillText(run.text, run.x, run.y + TEXT_STYLES[run.role].sizePx * BASELINE_DROP_EM);
}
