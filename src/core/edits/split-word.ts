import { UserError } from '#core/common';
import type { LayerKeeper } from '#core/layers';
import type { Sentence, Word } from '#core/model';
import { group, requireUngrouped } from './multiword.js';
import { arrange, requireRenumberable } from './rows.js';
import { moveTrailingSpace, spaceAsIn } from './spacing.js';
import { newWord } from './tree.js';
import { checkedForm } from './values.js';

/** Splits a word into tokens. Inside a multiword token, the parts stay inside. */
export function splitWord(
  sentence: Sentence,
  layers: LayerKeeper,
  word: Word,
  forms: readonly string[],
): void {
  const { form } = word;
  const token = sentence.multiwordTokenOf(word);
  const parts = divide(sentence, layers, word, forms);
  if (token || spaceAsIn(form, parts)) return;
  for (const part of parts.slice(0, -1)) part.spaceAfter = false;
}

/** Splits a word into the words of a multiword token, which keeps its form. */
export function expandWord(
  sentence: Sentence,
  layers: LayerKeeper,
  word: Word,
  forms: readonly string[],
): void {
  const { form } = word;
  requireUngrouped(sentence, [word]);
  checkedForm(form);
  group(sentence, divide(sentence, layers, word, forms), form);
}

function divide(sentence: Sentence, layers: LayerKeeper, word: Word, forms: readonly string[]): Word[] {
  const [first, ...rest] = forms.map(checkedForm);
  if (first === undefined || rest.length === 0) throw new UserError('A word splits into two parts or more.');
  requireRenumberable(sentence, rest.length);

  const old = { form: word.form, lemma: word.lemma };
  word.form = first;
  const parts = [word, ...rest.map((form) => newWord(sentence, form, word))];
  layers.divide(word, old, parts);
  moveTrailingSpace(word, parts.at(-1) ?? word);
  const token = sentence.multiwordTokenOf(word);
  token?.words.splice(token.words.indexOf(word), 1, ...parts);
  arrange(sentence, sentence.rows.toSpliced(sentence.rows.indexOf(word), 1, ...parts));
  return parts;
}
