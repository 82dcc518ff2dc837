import { getOrAdd, UserError } from '#core/common';
import { LINE_END } from '#core/conllu';
import { lengthMs } from '#core/model';
import { cellsOf } from '../csv/format.js';
import type { ElanDocument } from '../eaf/read.js';
import type { Interval, Tier } from '../tiers/tier.js';
import { type Cells, findTimeColumns, type TimeColumns } from './times.js';

interface Table {
  readonly rows: readonly { readonly cells: Cells; readonly line: number }[];
  /** Where each tier has a column of its own. Otherwise each row has one annotation, after its tier's name. */
  readonly titles?: Cells;
  readonly times: TimeColumns;
  /** How many lines before the first row are neither titles nor about recordings. */
  readonly skippedCount: number;
}

const MEDIA_LINE = /^"?#(.+?) -- offset: (\d+)/;
const TIME_TITLE = / - (hh:mm:ss\.ms|ss\.msec|msec)$/;
const FILE_TITLE = /^File( Path)?$/;
const MOST_HEADING_LINES = 3;

function tableOf(text: string, separator: string): Table | undefined {
  const all = text.split(LINE_END).flatMap((content, place) => {
    if (MEDIA_LINE.test(content) || /^sep=.$/.test(content)) return [];
    const cells = cellsOf(content, separator).map((cell) => cell.trim());
    return cells.some(Boolean) ? { cells, line: place + 1 } : [];
  });
  const start = all.findIndex(({ cells }) => cells.filter((cell) => /^\d[\d:.,]*$/.test(cell)).length >= 2);
  if (start < 0 || start > MOST_HEADING_LINES) return undefined;
  const titles = all.slice(0, start).find(({ cells }) => cells.some((cell) => TIME_TITLE.test(cell)))?.cells;
  const rows = all.slice(start);
  const cells = rows.map((row) => row.cells);
  const width = cells.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean)), 0);
  const times = findTimeColumns(cells, width, titles);
  return times && { rows, titles, times, skippedCount: start - (titles ? 1 : 0) };
}

/** ELAN writes tabs, or commas on request, and a spreadsheet may save either with semicolons. */
function findTable(text: string, isGood: (table: Table) => boolean = () => true): Table | undefined {
  for (const separator of ['\t', ';', ','].filter((each) => text.includes(each))) {
    const table = tableOf(text, separator);
    if (table && isGood(table)) return table;
  }
  return undefined;
}

/** Other tables have two numbers in a row too. The less these look like times, the more the rest must be as ELAN has it. */
function isElans({ rows, titles, times, skippedCount }: Table): boolean {
  const lengthsMs = rows.map(({ cells }) => lengthMs(times.spanOf(cells) ?? { beginMs: 0, endMs: 0 }));
  if (lengthsMs.filter((ms) => ms > 0).length <= rows.length * 0.6) return false;
  if (titles) return true;
  const hasText = rows.some(({ cells }) => /\p{L}/u.test(cells[times.end] ?? ''));
  const isNamed = times.first > 0 && rows.every(({ cells }) => !/^[\d.-]*$/.test(cells[0] ?? ''));
  const hasClock = rows.some(({ cells }) => cells.slice(times.first, times.end).join().includes(':'));
  if (!hasText || (times.first > 0 && !isNamed) || (skippedCount > 0 && !hasClock)) return false;
  return !times.isInMilliseconds || (isNamed && lengthsMs.filter((ms) => ms >= 100).length > rows.length / 2);
}

export function isElanTable(sample: string): boolean {
  return findTable(sample, isElans) !== undefined;
}

/** The tiers of ELAN's "Tab-delimited Text" export. It does not say which tier depends on which. */
export function readElanTable(text: string): ElanDocument {
  const table = findTable(text);
  if (!table)
    throw new UserError(
      'This is not a table from ELAN with a time for the beginning and the end of each row.',
    );
  const { rows, titles, times, skippedCount } = table;
  const dropped = new Set(skippedCount > 0 ? ['lines above the table'] : []);
  const tiers = new Map<string, Tier & { intervals: Interval[] }>();
  for (const { cells, line } of rows) {
    const span = times.spanOf(cells);
    if (!span)
      throw new UserError('Line {{line}}: the row has no times, or it ends before it begins.', { line });
    const [own = 'text', participant] = cells.slice(0, times.first);
    const isWide = titles !== undefined && times.first === 0;
    cells.slice(times.end).forEach((label, place) => {
      const name = isWide ? titles[times.end + place] : place === 0 ? own : undefined;
      if (!label) return;
      if (!name || FILE_TITLE.test(name)) return void dropped.add('further columns');
      const speaker = participant || undefined;
      const { intervals } = getOrAdd(tiers, `${name}\t${speaker}`, () => ({
        name,
        speaker,
        kind: 'intervals' as const,
        intervals: [],
      }));
      const last = intervals.at(-1);
      // A sentence may be repeated in the row of each of its words.
      const isRepeated = isWide && last?.text === label && label.includes(' ') && last.endMs >= span.beginMs;
      if (isRepeated) intervals[intervals.length - 1] = { ...last, endMs: span.endMs };
      else intervals.push({ ...span, text: label });
    });
  }
  const media = text
    .slice(0, 10_000)
    .split(LINE_END)
    .flatMap((line) => MEDIA_LINE.exec(line)?.[1] ?? []);
  if (media.length > 1) dropped.add('other recordings');
  const soundUrl = media.find((url) => /\.wav$/i.test(url)) ?? media[0];
  return { tiers: [...tiers.values()], soundUrl, dropped: [...dropped] };
}
