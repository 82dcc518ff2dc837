import { expect, test } from 'vitest';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { synthesise } from '../../bench/voice/audio.js';
import { dataPath } from './data.js';

function listen(treebank: string[], texts: string[], voice: string) {
  const folder = scratchFolder();
  const paths = texts.map((text) => synthesise(folder, text, voice));
  const { stdout } = espalier(['listen', ...paths, '--treebank', ...treebank, '--json']);
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map(({ outcome, commands }) => (outcome === 'accepted' ? commands : `${outcome} ${commands}`));
}

const MENTIONS = {
  'mark mention five to seven as place': 'mark mention 5-7 as place',
  'mark mention nine of entity twelve': 'mark mention 9 of 12',
  'link mention six to entity thirty one': 'refer 6 to 31',
  'link mention six to the entity of one': 'refer 6 to 3',
  'link mention one to a new entity': 'refer 1 to new',
  'change mention one into animal': 'retype mention 1 as animal',
  'resize mention six from five to nine': 'resize mention 6 to 5-9',
  'remove mention one': 'unmark mention 1',
  'next mention': 'next mention',
  'attach five to three as object': 'attach 5 to 3 as obj',
};

const EXPRESSIONS = {
  'mark expression eleven through thirteen as idiom': 'mark expression 11-13 as VID',
  'mark expression three and six as light verb': 'mark expression 3 6 as LVC.full',
  'change expression twelve into reflexive verb': 'retype expression 12 as IRV',
  'resize expression twelve from ten to fifteen': 'resize expression 12 to 10-15',
};

test.each(['slt', 'rms'])('the decoder hears span commands in the voice %s', (voice) => {
  const gum = [dataPath('field-files', 'GUM_bio_byron.conllu'), '--sentence', 'GUM_bio_byron-2'];
  const parseme = [dataPath('field-files', 'volta_ao_normal.cupt')];
  expect([
    ...listen(gum, Object.keys(MENTIONS), voice),
    ...listen(parseme, Object.keys(EXPRESSIONS), voice),
  ]).toEqual(Object.values({ ...MENTIONS, ...EXPRESSIONS }));
});

test('a treebank without layers has none of them in its grammar', () => {
  const { stdout } = espalier([
    'listen',
    '--grammar',
    '--treebank',
    dataPath('treebanks', 'br_keb-test.conllu'),
  ]);
  expect(stdout).toContain('attach');
  expect(stdout).not.toMatch(/mention|unmark|resize|_type>/);
});
