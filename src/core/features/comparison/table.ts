import { METRICS } from './scores.js';
import type { Comparison } from './tally.js';

/** A share as a percentage with two decimals. An exact half goes to the even digit, as in the official table. */
export function formatPercent(share: number): string {
  const percent = 100 * share;
  const isHalfAboveEven = (percent * 8) % 4 === 1;
  return (isHalfAboveEven ? percent - 0.001 : percent).toFixed(2);
}

export function formatTable(rows: readonly (readonly string[])[]): string {
  const width = rows.reduce((most, [name = '']) => Math.max(most, name.length), 10);
  const [header = '', ...lines] = rows.map(([name = '', ...cells]) =>
    [name.padEnd(width), ...cells.map((cell) => cell.padStart(10))].join(' |').trimEnd(),
  );
  const rule = rows[0]?.map((_, column) => '-'.repeat(column === 0 ? width + 1 : 11)).join('+');
  return [header, rule, ...lines, ''].join('\n');
}

export const percentOrBlank = (share: number | null): string => (share === null ? '' : formatPercent(share));

/** The table of the CoNLL 2018 scorer, character for character, so that scripts written for it go on working. */
export function formatScores({ scores }: Comparison): string {
  return formatTable([
    ['Metric', 'Precision', 'Recall', 'F1 Score', 'AligndAcc'],
    ...METRICS.map((metric) => {
      const { precision, recall, f1, alignedAccuracy } = scores[metric];
      return [metric, ...[precision, recall, f1, alignedAccuracy].map(percentOrBlank)];
    }),
  ]);
}

export function formatAgreement({ agreement }: Comparison): string {
  return formatTable([
    ['Agreement', 'Observed', 'Kappa'],
    ...Object.entries(agreement).map(([name, { observed, kappa }]) => [
      name,
      percentOrBlank(observed),
      kappa?.toFixed(4) ?? '',
    ]),
  ]);
}
