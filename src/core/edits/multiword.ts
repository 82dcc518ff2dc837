import { UserError } from '#core/common';
import { lowerValues, raiseValues } from '#core/layers';
import { MultiwordToken, type Sentence, type Token, type Word } from '#core/model';
import { arrange, requireRenumberable } from './rows.js';
import { clearTrailingSpace, moveLeadingSpace, moveTrailingSpace, spaceAsIn } from './spacing.js';
import { checkedForm } from './values.js';

export const joinedForms = (words: readonly Word[]): string => words.map(({ form }) => form).join('');

export function requireUngrouped(sentence: Sentence, words: readonly Word[]): void {
  for (const word of words) {
    const token = sentence.multiwordTokenOf(word);
    if (token) {
      throw new UserError('Word {{id}} is part of the multiword token {{range}}. Ungroup that first.', {
        id: word.id,
        range: token.id,
      });
    }
  }
}

/** The form is that of the words put together, unless one is given. */
export function group(sentence: Sentence, words: Word[], form = joinedForms(words)): MultiwordToken {
  const token = new MultiwordToken(checkedForm(form), words);
  requireUngrouped(sentence, words);
  requireRenumberable(sentence);
  raiseValues(sentence, token);
  moveLeadingSpace(words[0] ?? token, token);
  moveTrailingSpace(words.at(-1) ?? token, token);
  words.forEach(clearTrailingSpace);
  arrange(sentence, sentence.rows, [...sentence.multiwordTokens, token]);
  return token;
}

/** Dissolves a multiword token, named by itself or by one of its words. It renumbers nothing, so it mends any range. */
export function ungroup(sentence: Sentence, named: Token): Word | undefined {
  const token = named.kind === 'word' ? sentence.multiwordTokenOf(named) : named;
  if (token?.kind !== 'multiword') {
    throw new UserError('{{id}} is not part of a multiword token.', { id: named.id });
  }
  handOverToWords(sentence, token);
  spaceAsIn(token.form, token.words);
  sentence.removeRow(token);
  return token.words[0];
}

/** Gives the words of a token that is about to go its spacing, and its times and offsets if they have none. */
export function handOverToWords(sentence: Sentence, token: MultiwordToken): void {
  const { words } = token;
  lowerValues(sentence, token);
  moveLeadingSpace(token, words[0] ?? token);
  moveTrailingSpace(token, words.at(-1) ?? token);
}

/** Changes the words of a token. Its form follows if it was theirs put together. */
export function setWords(sentence: Sentence, token: MultiwordToken, words: Word[]): void {
  if (token.form === joinedForms(token.words)) token.form = joinedForms(words);
  token.words = words;
  if (words.length === 1) handOverToWords(sentence, token);
}
