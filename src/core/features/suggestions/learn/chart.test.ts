import { expect, test } from 'vitest';
import { Chart } from './chart.js';
import { Forest, LEAF_SIZE } from './forest.js';
import { Part } from './part-features.js';

function fullChart(length: number) {
  const positions = [...Array(length + 1).keys()];
  const arcs = positions.flatMap((head) =>
    positions.filter((word) => word > 0 && word !== head).map((dependent) => ({ head, dependent })),
  );
  const forest = new Forest();
  const { arcLeaves } = new Chart(forest, arcs, length);
  forest.scores.fill(0);
  return { forest, arcs, arcLeaves };
}

// The number of projective trees with one root over n words is C(3n - 2, n - 1) / n.
test.each([1, 2, 7, 30, 143, 728].map((count, at) => [at + 1, count]))(
  '%i words have %i trees, each packed once',
  (length, count) => {
    const { forest, arcLeaves } = fullChart(length);
    forest.weigh();
    expect(Math.exp(forest.scores[forest.nodeCount - 1])).toBeCloseTo(count);
    expect(arcLeaves.reduce((sum, leaf) => sum + forest.shares[leaf], 0)).toBeCloseTo(length);
  },
);

test('the best tree holds its own siblings and chains, and no others', () => {
  const heads = [-1, 3, 3, 0, 5, 3];
  const { forest, arcs, arcLeaves } = fullChart(5);
  arcs.forEach(
    ({ head, dependent }, at) => (forest.scores[arcLeaves[at]] = heads[dependent] === head ? 1 : 0),
  );
  forest.pick();
  const leaves = Array.from({ length: forest.leafCount }, (_, at) => [
    ...forest.leaves.subarray(at * LEAF_SIZE, (at + 1) * LEAF_SIZE),
  ]);
  const held = (wanted: number) =>
    leaves
      .filter(([node, part]) => part === wanted && forest.shares[node] === 1)
      .map((leaf) => leaf.slice(2, 5).join(' '))
      .sort();
  expect(held(Part.siblings)).toEqual(['3 1 2', '3 2 3', '3 5 3', '5 4 5']);
  expect(held(Part.chain)).toEqual(['3 1 0', '3 2 0', '3 5 0', '5 4 3']);
});
