import * as fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { COREFERENCE_LEVEL, SentenceChecker, validateConllu } from '#core/features/validation';
import { ENTITY_DECLARATION, withEntities } from '#core/testing/validation.js';
import { StoreReader } from '#main/store/store-reader.js';
import { scratchFile } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';
import { DocumentProblems } from './document-problems.js';

async function open(text: string) {
  const app = new TestWorkbench();
  const document = await app.open(scratchFile('a.conllu', text));
  const reader = new StoreReader(app.workbench.store.path);
  onTestFinished(() => reader.close());
  const problems = new DocumentProblems(reader, document.id, reader.documents.link(document.id), {});
  const catchUp = () => {
    while (problems.advance());
  };
  catchUp();
  return { app, document, problems, catchUp };
}

const isCoreference = ({ level }) => level === COREFERENCE_LEVEL;
const described = (findings) =>
  findings.filter(isCoreference).map(({ code, message }) => `${code} ${message.text}`);

test('after any edits, the findings are those of a check from the start', async () => {
  const cells = ['(e1-person) _', '(e1-place) (e2)', '(e2 e2)', '(e3 _', '(e1-person) (e2-time)', '_ _'];
  const texts = cells.map((cell, at) => withEntities(cell, `s${at}`));
  const { app, document, problems, catchUp } = await open(ENTITY_DECLARATION + texts.join(''));
  const commands = fc.constantFrom(
    ...['(e1-person)', '(e1-place)', '(e2-time)', '(e2', 'e2)', ''].map(
      (value) => `misc 1 Entity="${value}"`,
    ),
    ...['eid-etype-head-other-identity', 'eid-etype-head', ''].map(
      (value) => `meta global.Entity "${value}"`,
    ),
    ...['join sentence', 'split sentence before 2', 'add sentence "a b"', 'delete sentence', 'detach 2'],
    ...['undo', 'newdoc', 'newdoc'],
  );
  const steps = await fc.sample(fc.tuple(fc.nat(), commands, fc.boolean()), { seed: 16, numRuns: 200 });
  let refusedCount = 0;
  const ifRefused = () => refusedCount++;
  const seen = new Set<string>();
  for (const [number, command, isChecked] of steps) {
    const index = number % document.length;
    const [key, before] = [document.keyAt(index), document.textAt(index)];
    if (command === 'undo') await app.call('editing.undo').catch(ifRefused);
    else if (command === 'newdoc') {
      const after = before.includes('# newdoc\n') ? before.replace('# newdoc\n', '') : `# newdoc\n${before}`;
      await app.call('editing.replaceText', 'Edit', key, before, after);
    } else if (document.length > 4 || !/^(delete|join)/.test(command))
      await app.run(document.id, index, command).catch(ifRefused);
    if (!isChecked) continue;
    catchUp();
    const rows = problems.mirror.rows.map((row, at) => ({ row, text: document.textAt(at) }));
    const whole = rows.map(({ text }) => text).join('');
    const expected = validateConllu(whole, { coref: whole.includes('global.Entity = e') }).filter(
      isCoreference,
    );
    expect(rows.flatMap(({ row, text }) => described(problems.findingsOf(row.key, text)))).toEqual(
      described(expected),
    );
    const counted = problems.counts
      .filter(([kind]) => isCoreference(kind))
      .flatMap(([{ code }, count]) => Array(count).fill(code));
    expect(counted.sort()).toEqual(expected.map(({ code }) => code).sort());
    for (const { code } of expected) seen.add(code);
  }
  expect(refusedCount).toBeLessThan(steps.length / 3);
  expect([...seen]).toEqual(
    expect.arrayContaining(['entity-across-newdoc', 'entity-type-mismatch', 'global-entity-mismatch']),
  );
});

test('an edit has only the sentences of its entity checked again', async () => {
  const texts = Array.from({ length: 600 }, (_, at) => withEntities(`(e${at % 200}-person) _`, `s${at}`));
  const { app, document, problems, catchUp } = await open(ENTITY_DECLARATION + texts.join(''));
  const check = vi.spyOn(SentenceChecker.prototype, 'check');
  onTestFinished(() => check.mockRestore());
  await app.run(document.id, 0, 'misc 1 Entity="(e0-place)"');
  catchUp();
  expect(problems.counts).toMatchObject([[{ code: 'entity-type-mismatch' }, 2]]);
  expect(check).toHaveBeenCalledTimes(4);
});
