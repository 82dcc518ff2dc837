import type { TimeSpan } from '#core/model';
import type { Interval, Tier } from '../tiers/tier.js';
import { escapeTrigraphs } from './trigraphs.js';

/** A line of the long form. The short form has only its value. */
type Line = [depth: number, label: string, value?: string | number];

const quoted = (text: string): string => `"${escapeTrigraphs(text).replaceAll('"', '""')}"`;
const seconds = (ms: number): number => Number((ms / 1000).toFixed(9));

/** Praat needs an interval tier to cover the whole time without a gap. */
function withPauses(intervals: readonly Interval[], whole: TimeSpan): Interval[] {
  const filled: Interval[] = [];
  const pauseUntil = (endMs: number): void => {
    const beginMs = filled.at(-1)?.endMs ?? whole.beginMs;
    if (beginMs < endMs) filled.push({ beginMs, endMs, text: '' });
  };
  for (const interval of intervals) {
    pauseUntil(interval.beginMs);
    filled.push(interval);
  }
  pauseUntil(whole.endMs);
  return filled;
}

function spanLines(depth: number, { beginMs, endMs }: TimeSpan): Line[] {
  return [
    [depth, 'xmin =', seconds(beginMs)],
    [depth, 'xmax =', seconds(endMs)],
  ];
}

function tierLines({ name, kind, intervals }: Tier, place: number, whole: TimeSpan): Line[] {
  const items = kind === 'points' ? intervals : withPauses(intervals, whole);
  const itemLines = (item: Interval): Line[] =>
    kind === 'points'
      ? [
          [3, 'number =', seconds(item.beginMs)],
          [3, 'mark =', quoted(item.text)],
        ]
      : [...spanLines(3, item), [3, 'text =', quoted(item.text)]];
  return [
    [1, `item [${place + 1}]:`],
    [2, 'class =', quoted(kind === 'points' ? 'TextTier' : 'IntervalTier')],
    [2, 'name =', quoted(name)],
    ...spanLines(2, whole),
    [2, `${kind}: size =`, items.length],
    ...items.flatMap((item, at): Line[] => [[2, `${kind} [${at + 1}]:`], ...itemLines(item)]),
  ];
}

/** The intervals of each tier must be in order, and must not overlap. */
export function writeTextGrid(tiers: readonly Tier[], { short = false, durationMs = 0 } = {}): string {
  const intervals = tiers.flatMap((tier) => tier.intervals);
  const whole = {
    beginMs: intervals.reduce((least, { beginMs }) => Math.min(least, beginMs), 0),
    endMs: intervals.reduce((most, { endMs }) => Math.max(most, endMs), Math.max(1, durationMs)),
  };
  const lines: Line[] = [
    ...spanLines(0, whole),
    [0, 'tiers?', '<exists>'],
    [0, 'size =', tiers.length],
    [0, 'item []:'],
    ...tiers.flatMap((tier, place) => tierLines(tier, place, whole)),
  ];
  const body = short
    ? lines.flatMap(([, , value]) => value ?? [])
    : lines.map(
        ([depth, label, value]) => '    '.repeat(depth) + label + (value === undefined ? '' : ` ${value} `),
      );
  return `File type = "ooTextFile"\nObject class = "TextGrid"\n\n${body.join('\n')}\n`;
}
