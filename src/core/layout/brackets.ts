import { type Bracket, greatest, type Rect, type ShownSpan, type TextRun } from './geometry.js';

const BAR_HEIGHT_PX = 17;
const BAR_GAP_PX = 3;
/** Between a label and the ends of its bar. */
export const BAR_PADDING_PX = 7;

/** A span by the positions of its nodes in `sentence.nodes`, in order. */
export interface Stretch {
  readonly span: ShownSpan;
  readonly positions: readonly number[];
  readonly label: TextRun;
}

/** Neighbouring columns of one line. */
interface Run {
  readonly first: number;
  last: number;
}

/** What a line holds of a span, by its columns. The first of a line's words is in column 1. */
export interface BracketPlan extends Stretch {
  readonly runs: readonly Run[];
  /** The longest run, which carries the label. */
  readonly labelled: Run;
  readonly reach: Run;
  readonly comesFromEarlier: boolean;
  readonly goesOnLater: boolean;
}

/** The spans that have words from `start` up to `end`, shortest first, so that an inner one lies nearer the words. */
export function planBrackets(stretches: readonly Stretch[], start: number, end: number): BracketPlan[] {
  const extent = ({ positions }: Stretch): number => (positions.at(-1) ?? 0) - (positions[0] ?? 0);
  const plans = stretches.flatMap((stretch) => {
    const runs = runsOf(stretch.positions.flatMap((at) => (at >= start && at < end ? at - start + 1 : [])));
    const [opening, closing] = [runs[0], runs.at(-1)];
    if (!opening || !closing) return [];
    return {
      ...stretch,
      runs,
      labelled: runs.reduce((a, b) => (b.last - b.first > a.last - a.first ? b : a)),
      reach: { first: opening.first, last: closing.last },
      comesFromEarlier: stretch.span.lacks === 'start' || stretch.positions.some((at) => at < start),
      goesOnLater: stretch.span.lacks === 'end' || stretch.positions.some((at) => at >= end),
    };
  });
  return plans.sort((a, b) => extent(a) - extent(b));
}

function runsOf(columns: readonly number[]): Run[] {
  const runs: Run[] = [];
  for (const column of columns) {
    const run = runs.at(-1);
    if (run?.last === column - 1) run.last = column;
    else runs.push({ first: column, last: column });
  }
  return runs;
}

/** Hangs each span under its words and under the spans before it, and lowers the `floors` of those words. */
export function hangBrackets(
  plans: readonly BracketPlan[],
  sidesOf: (first: number, last: number) => readonly [left: number, right: number],
  floors: number[],
): Bracket[] {
  // The gap in a span is taken, so that no other span lies in it, but an enhanced arc may pass through it.
  const taken = [...floors];
  return plans.map(({ span, label, runs, labelled, reach, comesFromEarlier, goesOnLater }) => {
    const top = greatest(taken.slice(reach.first, reach.last + 1)) + BAR_GAP_PX;
    const y = top + BAR_HEIGHT_PX / 2;
    taken.fill(top + BAR_HEIGHT_PX, reach.first, reach.last + 1);
    for (const { first, last } of runs) floors.fill(top + BAR_HEIGHT_PX, first, last + 1);

    const sides = runs.map(({ first, last }) => sidesOf(first, last));
    const between = (left: number, right: number, height: number): Rect => ({
      x: (left + right) / 2,
      y,
      width: right - left,
      height,
    });
    return {
      span,
      bars: sides.map(([left, right]) => between(left, right, BAR_HEIGHT_PX)),
      ties: sides.slice(1).map(([left], place) => between(sides[place]?.[1] ?? left, left, 0)),
      label: { ...label, x: sidesOf(labelled.first, labelled.last)[0] + BAR_PADDING_PX + label.width / 2, y },
      comesFromEarlier,
      goesOnLater,
    };
  });
}
