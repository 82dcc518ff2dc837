import { expect, test } from 'vitest';
import { conllu } from '#core/testing/conllu.js';
import { repertoireOf } from './testing/scene.js';
import { rankVocabulary } from './vocabulary.js';

function lemmasFor(form: string, language: string, otherLemma = '_') {
  const { scene } = repertoireOf({ language }, conllu(`1 ${form} _\n2 x ${otherLemma}`));
  return rankVocabulary(scene, 'lemma {word} {value}', scene.sentence.words[0]).map(([text]) => text);
}

test.each([
  ['en', 'barking', 'bark'],
  ['en', 'baking', 'bake'],
  ['en', 'pruned', 'prune'],
  ['en', 'prunes', 'prune'],
  ['en', 'branches', 'branch'],
  ['en', 'cherries', 'cherry'],
  ['en', 'trimming', 'trim'],
  ['fr', 'taillons', 'tailler'],
  ['fr', 'fleurissent', 'fleurir'],
  ['fr', 'bocaux', 'bocal'],
])('in %s, "%s" may have a lemma that the treebank lacks: "%s"', (language, form, lemma) => {
  expect(lemmasFor(form, language).slice(0, 6)).toContain(lemma);
});

test('no lemma is made up of a form without an ending, or beside one that the treebank has', () => {
  expect(lemmasFor('long', 'en')).not.toContain('lon');
  expect(lemmasFor('months', 'en')).not.toContain('monthe');
  expect(lemmasFor('followed', 'en', 'follow')).not.toContain('followe');
});
