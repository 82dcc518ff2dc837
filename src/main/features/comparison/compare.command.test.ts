import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sentence, withCell } from '#core/testing/validation.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';

const GOLD = sentence('Dogs NOUN 2 nsubj; chase VERB 0 root; cats NOUN 2 obj; away ADV 2 advmod');
const compare = (system: string, ...options: string[]) =>
  espalier(['compare', 'gold.conllu', '-', ...options], {
    cwd: scratchFolder({ 'gold.conllu': GOLD }),
    input: system,
  });

test('the table and the agreement are printed, and a difference is no failure', () => {
  const { status, stdout } = compare(withCell(GOLD, 4, 'HEAD', '3'), '--agreement');
  expect(status).toBe(0);
  expect(stdout).toContain('LAS        |     75.00 |     75.00 |     75.00 |     75.00\n');
  expect(stdout).toContain('DEPREL     |    100.00 |    1.0000\n');
});

test('JSON has the counts', () => {
  const { UPOS, agreement } = JSON.parse(
    compare(withCell(GOLD, 4, 'UPOS', 'NOUN'), '--json', '--agreement').stdout,
  );
  expect(UPOS).toEqual({
    precision: 0.75,
    recall: 0.75,
    f1: 0.75,
    alignedAccuracy: 0.75,
    correct: 3,
    gold: 4,
    system: 4,
    aligned: 4,
  });
  expect(agreement.UPOS.kappa).toBeCloseTo(5 / 9, 12);
});

test('another text is refused with both places', () => {
  expect(compare(withCell(GOLD, 3, 'FORM', 'rats'))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: 'espalier: The texts differ: gold.conllu:5 "cats away" against -:5 "rats away".\n',
  });
});

describe('several annotators', () => {
  const FILES = { a: withCell(GOLD, 4, 'UPOS', 'ADP'), b: GOLD, c: withCell(GOLD, 4, 'HEAD', '3') };
  const run = (...args: string[]) => {
    const cwd = scratchFolder(FILES);
    return {
      ...espalier(['compare', ...args], { cwd }),
      read: (name) => readFileSync(join(cwd, name), 'utf8'),
    };
  };

  test('get their agreement, and their majority is written', () => {
    const { status, stdout, read } = run('a', 'b', 'c', '--majority', 'out');
    expect(status).toBe(0);
    // Of 12 labels, 6, 3, 2 and 1 of a kind, 10 coincide. By chance 38 of 132 pairs would, or for kappa 50 of 144.
    expect(stdout).toContain('UPOS       |         4 |     83.33 |    0.7660 |         4 |    0.7447\n');
    expect(stdout).toMatch(/^a \/ c +\| +4 \| +75.00 \|/m);
    expect(read('out')).toBe(GOLD);
  });

  test('are listed with what each chose', () => {
    expect(run('a', 'b', 'c', '--without', 'c', '--disagreements').stdout).toBe(
      'sentence\tword\tform\tfield\tchosen\tstanding\tvotes\ns1\t4\taway\tUPOS\tADP\ttie\tADP (a)\tADV (b)\n',
    );
  });

  test('can be in one file', () => {
    const input = Object.entries(FILES)
      .map(([user, text]) => `# user_id = ${user}\n${text}`)
      .join('');
    const { pairs, disagreements } = JSON.parse(espalier(['compare', '-', '--json'], { input }).stdout);
    expect(pairs.map(({ agreement }) => agreement.UAS.observed)).toEqual([1, 0.75, 0.75]);
    expect(disagreements[0]).toMatchObject({ sentenceId: 's1', word: '4', aspect: 'UPOS', chosen: 'ADV' });
  });

  test.each([
    [['a', 'b', '--majority', './b'], './b would be overwritten'],
    [['a', 'b', 'c', '-o', 'b'], 'b would be overwritten'],
    [['a', 'b', './a'], './a is named twice'],
  ])('never lose a file or vote twice: %j', (args, reason) => {
    const { status, stderr, read } = run(...args);
    expect([status, read('b')]).toEqual([2, GOLD]);
    expect(stderr).toContain(reason);
  });
});
