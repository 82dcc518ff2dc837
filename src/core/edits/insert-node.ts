import { UserError } from '#core/common';
import { EmptyNode, ROOT, type Root, type Sentence, type Token, UNSET, type Word } from '#core/model';
import { asWord } from './lookup.js';
import { setWords } from './multiword.js';
import { arrange, placeAfter, requireRenumberable } from './rows.js';
import type { Side } from './sentence-command.js';
import { spaceInserted } from './spacing.js';
import { newWord } from './tree.js';
import { checkedForm } from './values.js';

/** Inserts a word beside another, and under it. Between two words of a multiword token, it joins the token. */
export function insertWord(sentence: Sentence, form: string, side: Side, anchor: Token | Root): Word {
  if (anchor.kind === 'root') return insertWord(sentence, form, 'before', firstWord(sentence));
  const edge = anchor.kind === 'multiword' ? anchor.words.at(side === 'before' ? 0 : -1) : undefined;
  const neighbour = edge ?? asWord(anchor);
  const word = newWord(sentence, checkedForm(form), neighbour);
  requireRenumberable(sentence, 1);

  const previous = side === 'after' ? neighbour : sentence.words[sentence.words.indexOf(neighbour) - 1];
  const token = previous && sentence.multiwordTokenOf(previous);
  const isInToken = token !== undefined && token.words.at(-1) !== previous;
  if (isInToken)
    setWords(
      sentence,
      token,
      token.words.flatMap((each) => (each === previous ? [each, word] : each)),
    );
  arrange(sentence, sentence.rows.toSpliced(placeAfter(sentence, previous), 0, word));
  if (!isInToken) spaceInserted(sentence, word);
  return word;
}

function firstWord({ words }: Sentence): Word {
  if (words[0]) return words[0];
  throw new UserError('The sentence has no words.');
}

/** After a word, the new node follows the empty nodes that are there, so that they keep their IDs. */
export function insertEmptyNode(sentence: Sentence, anchor: Token | Root): EmptyNode {
  requireRenumberable(sentence);
  const node = new EmptyNode(UNSET);
  const previous =
    anchor.kind === 'multiword' ? anchor.words.at(-1) : anchor.kind === ROOT.kind ? undefined : anchor;
  const place =
    previous?.kind === 'empty' ? sentence.rows.indexOf(previous) + 1 : placeAfter(sentence, previous);
  arrange(sentence, sentence.rows.toSpliced(place, 0, node));
  return node;
}
