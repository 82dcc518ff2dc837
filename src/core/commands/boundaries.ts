import { clamp, message, UserError } from '#core/common';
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
  startsParagraph,
} from '#core/edits';
import { ENTITY_KEY, entityFieldsOf, LayerKeeper, readSpans } from '#core/layers';
import type { Comment, Sentence } from '#core/model';
import { followAcross } from './across.js';
import type { Draft } from './draft.js';

export function currentSentence(draft: Draft, { index }: Cursor, mayGetMentions?: boolean): Sentence {
  const sentence = draft.sentenceAt(index, mayGetMentions);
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
  const layers = new LayerKeeper(first);
  const second = splitSentence(first, asWord((named.kind === 'multiword' && named.words[0]) || named), {
    neighbours: [index - 1, index + 1].flatMap((place) => draft.sentenceAt(place) ?? []),
    unusedId: (taken) => unusedId(draft, taken),
  });
  layers.finish(first, second);
  draft.replace(index, first);
  draft.insert(index + 1, second);
  followAcross(draft, layers, index, 2);
  if (id === undefined) return { index: index + 1, selection: named.id };
  return { index, selection: selection !== null && first.token(selection) ? selection : null };
}

export function planJoin(draft: Draft, cursor: Cursor): Cursor {
  const { index } = cursor;
  const first = currentSentence(draft, cursor);
  const second = draft.sentenceAt(index + 1);
  if (!second) throw new UserError('This is the last sentence, so there is none to join it with.');
  requireSameEntities(first, second);
  const layers = new LayerKeeper(first, second);
  joinSentences(first, second);
  layers.finish(first);
  draft.replace(index, first);
  draft.replace(index + 1, null);
  // A paragraph can start within a sentence, but a document cannot.
  const [document, paragraph] = [startsDocument, startsParagraph].map((starts) =>
    second.comments.find(starts),
  );
  if (document) {
    handOn(draft, index + 1, second.comments);
    draft.warnings.push(
      message('The second sentence began a document, and its words are now in the one before.'),
    );
  } else if (paragraph?.value) {
    draft.warnings.push(
      message('NewPar=Yes has no room for the id of the paragraph {{id}}.', { id: paragraph.value }),
    );
  }
  followAcross(draft, layers, index, 1);
  return cursor;
}

/** Brackets that are brought under other fields, or among other entities with the same numbers, would be misread. */
function requireSameEntities(first: Sentence, second: Sentence): void {
  const [own, other] = [entityFieldsOf(first), entityFieldsOf(second)];
  const isAlike =
    own.names.join() === other.names.join() && !(other.isPerDocument && second.comments.some(startsDocument));
  // A declaration that begins no document comes along, and would hold for the first sentence too.
  const affected = second.comments.some(startsDocument) ? [second] : [first, second];
  if (!isAlike && affected.flatMap(readSpans).some(({ layer }) => layer === ENTITY_KEY)) {
    throw new UserError(
      'The mentions of the next sentence belong to another document, and would be misread in this one.',
    );
  }
}

export function planDeletion(draft: Draft, cursor: Cursor): Cursor {
  const sentence = currentSentence(draft, cursor);
  const layers = new LayerKeeper(sentence);
  layers.finish();
  draft.replace(cursor.index, null);
  handOn(draft, cursor.index, sentence.comments);
  followAcross(draft, layers, cursor.index, 0);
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
