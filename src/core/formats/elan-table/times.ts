import type { TimeSpan } from '#core/model';
import { readClockMs } from '../interlinear/clock.js';

/** ELAN writes each time in the notations that the user ticked, in this order. Frames are not read: their rate is not given. */
const NOTATIONS = {
  clock: /^\d+:\d\d(:\d\d)?([.,]\d+)?$/,
  milliseconds: /^\d+$/,
  seconds: /^\d+([.,]\d+)?$/,
  frames: /^\d\d(:\d\d){2}[:;]\d\d$/,
};

export type Cells = readonly string[];

/** The columns that hold times, and how to read them. */
export interface TimeColumns {
  readonly first: number;
  /** The column after the last. */
  readonly end: number;
  readonly isInMilliseconds: boolean;
  /** Undefined for a row whose times are none, or run backwards. */
  readonly spanOf: (cells: Cells) => TimeSpan | undefined;
}

const JUDGED_ROWS = 200;

/** The notation of most of a column, so that one damaged row is found as such. */
function notationOf(rows: readonly Cells[], column: number): string | undefined {
  const cells = rows.map((row) => row[column] ?? '');
  const countOf = (pattern: RegExp): number => cells.filter((cell) => pattern.test(cell)).length;
  const [name, pattern] = Object.entries(NOTATIONS).reduce((best, each) =>
    countOf(each[1]) > countOf(best[1]) ? each : best,
  );
  return countOf(pattern) > cells.length / 2 ? name : undefined;
}

/** The beginning, then the end or the duration or both, each in the same notations. `width` is the most columns that they may reach. */
export function findTimeColumns(
  all: readonly Cells[],
  width: number,
  titles?: Cells,
): TimeColumns | undefined {
  const rows = all.slice(0, JUDGED_ROWS);
  const notations = Array.from({ length: Math.min(width, 20) }, (_, column) => {
    const notation = notationOf(rows, column);
    if (!titles) return notation;
    const unit = / - (hh:mm:ss\.ms|ss\.msec|msec|hh:mm:ss:ff|PAL|NTSC).*$/.exec(titles[column] ?? '')?.[1];
    return unit === 'ss.msec' && notation ? 'seconds' : unit && notation;
  });
  const first = notations.findIndex(Boolean);
  if (first < 0 || first > 2) return undefined;
  const run = notations.slice(first, [...notations, undefined].indexOf(undefined, first));
  // Beside a clock, whole seconds look like milliseconds, so the clock's columns set the period.
  const repeat = run.findIndex(
    (notation, place) =>
      place > 0 &&
      (notation === 'clock') === (run[0] === 'clock') &&
      (notation === run[0] || run.length <= 3),
  );
  const period = repeat > 0 ? repeat : run.length;
  const taken = run.slice(0, period).findLastIndex((notation) => notation === 'seconds');
  const offset = Math.max(0, taken);
  const [notation, quantityCount] = [run[offset], Math.min(3, Math.floor(run.length / period))];
  if (quantityCount < 2 || notation === 'frames') return undefined;

  const isInMilliseconds = [0, 1].every((quantity) => run[offset + quantity * period] === 'milliseconds');
  const timeMs = (cells: Cells, quantity: number): number => {
    const cell = cells[first + quantity * period + offset] ?? '';
    return (isInMilliseconds ? (/^\d+$/.test(cell) ? Number(cell) : NaN) : readClockMs(cell)) ?? NaN;
  };
  const shortCount = rows.filter((cells) => timeMs(cells, 1) < timeMs(cells, 0)).length;
  const isDuration =
    quantityCount === 2 &&
    (titles ? /^d(ur|au)/i.test(titles[first + period] ?? '') : shortCount > rows.length / 2);
  const spanOf = (cells: Cells): TimeSpan | undefined => {
    const beginMs = timeMs(cells, 0);
    const endMs = timeMs(cells, 1) + (isDuration ? beginMs : 0);
    return beginMs <= endMs ? { beginMs, endMs } : undefined;
  };
  return { first, end: first + quantityCount * period, isInMilliseconds, spanOf };
}
