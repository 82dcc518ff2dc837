import { describe, expect, test } from 'vitest';
import { readSentence } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { Dialogue } from './dialogue.js';
import { readTyped } from './grammar/said.js';
import { helpFor } from './help.js';
import { formatOrders } from './orders.js';
import { BARKS, repertoireOf, SPANS } from './testing/scene.js';
import { countUsage } from './usage.js';

function say(words: string, repertoire = repertoireOf({}, SPANS), dialogue = new Dialogue()) {
  const reply = dialogue.respond({ said: readTyped(words), manner: 'typed', repertoire, selection: null });
  return reply.kind === 'act' ? formatOrders(reply.orders) : reply.kind;
}

test.each([
  [
    'mark mention five to six as place',
    'marquer la mention de cinq à six comme lieu',
    'mark mention 5-6 as place',
  ],
  ['mark mention', 'marquer mention', 'mark mention'],
  ['mark mention six of entity twelve', "marquer mention six pour l'entité douze", 'mark mention 6 of c12'],
  ['link mention her to the entity of miller', "relier mention her à l'entité de miller", 'refer 5 to c7'],
  ['refer five to a new entity', 'relier la mention cinq à une nouvelle entité', 'refer 5 to new'],
  ['change mention two to animal', 'changer la mention deux en animal', 'retype mention 2 as animal'],
  ['resize mention two from one to three', 'ajuster mention deux de un à trois', 'resize mention 2 to 1-3'],
  ['remove name miller', 'retirer le nom miller', 'unmark name 2'],
  [
    'mark expression three and four as idiom',
    "marquer l'expression trois et quatre comme idiome",
    'mark expression 3 4 as VID',
  ],
  ['next mention', 'mention suivante', 'next mention'],
])('%s', (en, fr, commands) => {
  expect([say(en), say(fr, repertoireOf({ language: 'fr' }, SPANS))]).toEqual([commands, commands]);
});

test('a word that is in no mention names no entity', () => {
  expect(say('link mention five to the entity of three')).toBe('refused');
});

test('a link is corrected like any other edit', () => {
  const [repertoire, dialogue] = [repertoireOf({}, SPANS), new Dialogue()];
  say('link mention two to the entity of one', repertoire, dialogue);
  expect(say('actually to five', repertoire, dialogue)).toBe('undo; refer 2 to c8');
});

test('only the layers that the treebank has can be spoken of, also where this sentence has none', () => {
  const menu = [{ id: 'layers.next', title: 'Next one' }];
  const usage = countUsage([readSentence(conllu('1 Ely Ely PROPN _ _ 0 root _ NER=B-GPE'))]);
  const [plain, named] = [repertoireOf({ menu }, BARKS), repertoireOf({ menu, usage }, BARKS)];
  const commands = ['mark name two as GPE', 'menu next one', 'mark mention two', 'next mention'];
  expect(commands.map((words) => say(words, plain))).toEqual(Array(4).fill('unknown'));
  expect(commands.map((words) => say(words, named))).toEqual([
    'mark name 2 as GPE',
    'menu layers.next',
    'unknown',
    'unknown',
  ]);
  expect(plain.phrases.filter(({ group }) => group === 'spans')).toEqual([]);
});

describe.each(['en', 'fr'] as const)('the help in %s', (language) => {
  test('shows examples that do what it says, and they cover the commands on spans', () => {
    const repertoire = repertoireOf({ language }, SPANS);
    const { rows } = helpFor(repertoire).find(({ name }) => name === 'spans');
    expect(rows.map((row) => say(row.say, repertoire))).toEqual(rows.map(({ means }) => means));
    const verbs = new Set(rows.map(({ means }) => means.split(' ')[0]));
    expect([...verbs].sort().join(' ')).toBe('mark next previous refer resize retype unmark');
  });

  test('names every type in a way that is understood', () => {
    const repertoire = repertoireOf({ language }, SPANS);
    const { rows } = helpFor(repertoire).find(({ name }) => name === 'types');
    const nouns = language === 'en' ? ['mention', 'expression', 'name'] : ['mention', 'expression', 'nom'];
    const [mark, as] = language === 'en' ? ['mark', 'as'] : ['marquer', 'comme'];
    expect(rows).toHaveLength(24);
    for (const row of rows) {
      const types = nouns.map((noun) =>
        say(`${mark} ${noun} 1 ${as} ${row.say}`, repertoire).split(' ').at(-1),
      );
      expect(types).toContain(row.means);
    }
  });
});
