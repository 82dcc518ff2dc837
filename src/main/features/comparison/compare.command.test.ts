import { expect, test } from 'vitest';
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
