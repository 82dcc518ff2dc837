import { clamp, UserError } from '#core/common';
import { lineEndOf, terminated } from '#core/conllu';
import {
  asWord,
  type Cursor,
  findToken,
  inheritUnitStarts,
  joinSentences,
  newSentence,
  type Side,
  splitSentence,
  startsDocument,
} from '#core/edits';
import type { Comment, Sentence } from '#core/model';
import type { Draft } from './draft.js';

export function currentSentence(draft: Draft, { index }: Cursor): Sentence {
  const sentence = draft.sentenceAt(index);
  if (!sentence) throw new UserError('There is no sentence to edit.');
  return sentence;
}

function unusedId(draft: Draft, id: string): string {
  let number = 2;
  while (draft.hasSentenceId(`${id}-${number}`)) number++;
  return `${id}-${number}`;
}

/** The cursor goes on to the new sentence only if the cut is made at the selection. */
export function planSplit(draft: Draft, cursor: Cursor, id: string | undefined): Cursor {
  const { index, selection } = cursor;
  const first = currentSentence(draft, cursor);
  const named = findToken(first, id ?? selection);
  const second = splitSentence(first, asWord((named.kind === 'multiword' && named.words[0]) || named), {
    neighbours: [index - 1, index + 1].flatMap((place) => draft.sentenceAt(place) ?? []),
    unusedId: (taken) => unusedId(draft, taken),
  });
  draft.replace(index, first);
  draft.insert(index + 1, second);
  if (id === undefined) return { index: index + 1, selection: named.id };
  return { index, selection: selection !== null && first.token(selection) ? selection : null };
}

export function planJoin(draft: Draft, cursor: Cursor): Cursor {
  const { index } = cursor;
  const first = currentSentence(draft, cursor);
  const second = draft.sentenceAt(index + 1);
  if (!second) throw new UserError('This is the last sentence, so there is none to join it with.');
  joinSentences(first, second);
  draft.replace(index, first);
  draft.replace(index + 1, null);
  // Two paragraphs become one with their sentences, but a document must keep its start.
  if (second.comments.some(startsDocument)) handOn(draft, index + 1, second.comments);
  return cursor;
}

export function planDeletion(draft: Draft, cursor: Cursor): Cursor {
  const { comments } = currentSentence(draft, cursor);
  draft.replace(cursor.index, null);
  handOn(draft, cursor.index, comments);
  return { index: clamp(cursor.index, 0, draft.length - 1), selection: null };
}

function handOn(draft: Draft, index: number, comments: readonly Comment[]): void {
  const heir = draft.sentenceAt(index);
  if (!heir) return;
  inheritUnitStarts(heir, comments);
  draft.replace(index, heir);
}

export function planAddition(draft: Draft, cursor: Cursor, text: string, side: Side = 'after'): Cursor {
  const neighbour = draft.sentenceAt(cursor.index);
  const id = neighbour ? neighbour.id && unusedId(draft, neighbour.id) : '1';
  const sentence = newSentence(text, draft.columns, id);
  const neighbourText = draft.textAt(cursor.index) ?? '';
  sentence.lineEnd = lineEndOf(neighbourText);
  sentence.trailer = sentence.lineEnd.repeat(2);

  if (neighbour && side === 'after') draft.replace(cursor.index, terminated(neighbourText));
  else if (neighbour) {
    inheritUnitStarts(sentence, neighbour.comments);
    neighbour.comments = neighbour.comments.filter((comment) => !sentence.comments.includes(comment));
    draft.replace(cursor.index, neighbour);
  }
  const index = neighbour ? cursor.index + Number(side === 'after') : draft.length;
  draft.insert(index, sentence);
  return { index, selection: '1' };
}
