import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { dominates, isTree } from '#core/model';
import { bareWord } from './fields.js';
import { completeTree, isProjectiveArc, projectivised } from './trees.js';

test('any wishes give a tree, which loses its crossings by lifting alone', async () => {
  const wishes = fc.array(fc.record({ head: fc.nat(12), dependent: fc.integer({ min: 1, max: 12 }) }), {
    maxLength: 40,
    size: 'max',
  });
  const property = fc.property(wishes, (arcs) => {
    const tree = completeTree(Array(12).fill(bareWord('a')), arcs);
    const lifted = projectivised(tree);
    expect([isTree(tree), isTree(lifted)]).toEqual([true, true]);
    for (let word = 1; word < tree.length; word++) {
      expect([isProjectiveArc(lifted, lifted[word], word), dominates(tree, lifted[word], word)]).toEqual([
        true,
        true,
      ]);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
