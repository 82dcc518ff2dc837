import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { dominates, NO_HEAD } from '#core/model';
import { bestTree } from './best-tree.js';

const WORDS = 4;

test('no other choice of arcs without a cycle or a second root attaches more words, or as many with more weight', async () => {
  const arc = fc.record({
    head: fc.nat(WORDS),
    word: fc.integer({ min: 1, max: WORDS }),
    weight: fc.integer({ min: 1, max: 5 }),
  });
  const arcs = fc.uniqueArray(arc, {
    selector: ({ head, word }) => `${head} ${word}`,
    maxLength: 14,
    size: 'max',
  });
  await fc.assert(
    fc.property(arcs, (arcs) => {
      const merit = (heads) => {
        const isSound =
          heads.filter((head) => head === 0).length <= 1 &&
          heads.every((head, word) => head === NO_HEAD || !dominates(heads, word, head));
        const used = arcs.filter(({ head, word }) => heads[word] === head);
        return isSound ? used.reduce((sum, { weight }) => sum + 100 + weight, 0) : -1;
      };
      let choices = [[NO_HEAD]];
      for (let word = 1; word <= WORDS; word++) {
        const heads = [NO_HEAD, ...arcs.filter((arc) => arc.word === word).map(({ head }) => head)];
        choices = choices.flatMap((choice) => heads.map((head) => [...choice, head]));
      }
      const best = bestTree(WORDS, arcs);
      expect(choices).toContainEqual(best);
      expect(merit(best)).toBe(Math.max(...choices.map(merit)));
    }),
    { seed: 15, numRuns: 300 },
  );
});
