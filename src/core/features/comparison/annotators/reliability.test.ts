import { expect, test } from 'vitest';
import { ReliabilityTally } from './reliability.js';

function reliabilityOf(units: (string | undefined)[][]) {
  const tally = new ReliabilityTally(units[0].length);
  for (const labels of units) tally.add(labels);
  return tally.reliability;
}

/** A line for each observer, with a character for each unit; a full stop is a missing value. */
const byObserver = (...lines: string[]) =>
  [...lines[0]].map((_, unit) => lines.map((line) => (line[unit] === '.' ? undefined : line[unit])));

test('alpha is that of the example with missing data in Krippendorff’s “Computing Alpha-Reliability” (2011)', () => {
  const found = reliabilityOf(byObserver('123321412...', '1233224125.3', '.3332342251.', '12332441251.'));
  expect(found.alpha).toBeCloseTo(0.743, 3);
  expect(found).toMatchObject({ words: 11, completeWords: 8, observed: 32 / 40 });
});

test('kappa is that of the example of fourteen raters that goes with Cardillo’s implementation (2007)', () => {
  const counts = [
    [0, 0, 0, 0, 14],
    [0, 2, 6, 4, 2],
    [0, 0, 3, 5, 6],
    [0, 3, 9, 2, 0],
    [2, 2, 8, 1, 1],
    [7, 7, 0, 0, 0],
    [3, 2, 6, 3, 0],
    [2, 5, 3, 2, 2],
    [6, 5, 2, 1, 0],
    [0, 2, 2, 3, 7],
  ];
  const units = counts.map((row) => row.flatMap((count, label) => Array(count).fill(`${label}`)));
  expect(reliabilityOf(units).kappa).toBeCloseTo(0.2099, 4);
});

test('there is no figure without two labels of one word, or with one label throughout', () => {
  expect(reliabilityOf(byObserver('a.', '.b'))).toMatchObject({ observed: null, alpha: null, kappa: null });
  expect(reliabilityOf(byObserver('aa', 'aa'))).toMatchObject({ observed: 1, alpha: null, kappa: null });
  expect(reliabilityOf(byObserver('ab', 'a.', '.b'))).toMatchObject({ alpha: 1, kappa: null });
});
