import type { TimeSpan } from '#core/model';

/** A labelled stretch of a recording. On a point tier it has no length. */
export interface Interval extends TimeSpan {
  readonly text: string;
  /** The times that its file really gives, where some were filled in only to keep the order. */
  readonly given?: Partial<TimeSpan>;
  /** ELAN: the id of the annotation, and of the one that it refers to. */
  readonly id?: string;
  readonly parentId?: string;
}

/** The ways in which a tier of ELAN can depend on another. */
export const CONSTRAINTS = [
  'Time_Subdivision',
  'Included_In',
  'Symbolic_Subdivision',
  'Symbolic_Association',
] as const;

/** A tier of Praat or ELAN. Names may repeat. */
export interface Tier {
  readonly name: string;
  readonly kind: 'intervals' | 'points';
  readonly intervals: readonly Interval[];
  /** ELAN: the name of the tier that it depends on. */
  readonly parent?: string;
  readonly speaker?: string;
  /** ELAN: the name of its tier type, how that depends on the parent, and the code of its content's language. */
  readonly type?: string;
  readonly constraint?: (typeof CONSTRAINTS)[number];
  readonly language?: string;
}

export function byTime(a: TimeSpan, b: TimeSpan): number {
  return a.beginMs - b.beginMs || a.endMs - b.endMs;
}

/** Deals items out in order of time, each to the first lane in which it overlaps nothing. */
export function intoLanes<Item extends TimeSpan>(items: readonly Item[]): Item[][] {
  const lanes: Item[][] = [];
  for (const item of items.toSorted(byTime)) {
    const lane = lanes.find((held) => (held.at(-1)?.endMs ?? 0) <= item.beginMs);
    if (lane) lane.push(item);
    else lanes.push([item]);
  }
  return lanes;
}
