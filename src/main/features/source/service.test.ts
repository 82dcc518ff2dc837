import { expect, test } from 'vitest';
import { PLAIN } from '#core/edits/testing/sentences.js';
import { scratchFile } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';

test('a draft is kept in the store until it is forgotten', async () => {
  const app = new TestWorkbench();
  const { id } = await app.open(scratchFile('a.conllu', PLAIN));
  const { key } = await app.call('sentences.at', id, 0);
  const draft = { notation: 'sd', text: 'nsubj(', base: PLAIN };
  await app.call('source.keep', key, draft);
  await app.restart();
  expect(await app.call('source.drafts', id)).toEqual(new Map([[key, draft]]));
  await app.call('source.forget', key);
  expect(await app.call('source.drafts', id)).toEqual(new Map());
});
