import { type Message, message, type Refusal, refuse, UserError } from '#core/common';
import { LINE_END, lineEndOf, splitSentences, trailerStart } from '#core/conllu';
import {
  type Cursor,
  type Edit,
  editKeeping,
  orRefusal,
  type SentenceCommand,
  type SentenceTexts,
} from '#core/edits';
import { allMarked, findDamagedSpans, LayerKeeper, pointerMark, readPointers } from '#core/layers';
import type { Sentence } from '#core/model';
import { followAcross } from './across.js';
import { currentSentence, planAddition, planDeletion, planJoin, planSplit } from './boundaries.js';
import type { EditCommand } from './command.js';
import { Draft } from './draft.js';
import { planSpanCommand } from './spans.js';

/**
 * An edit that is yet to be applied, and where it leaves the cursor. It is empty when nothing would change.
 * `warnings` tell of the layers that it could not keep right.
 */
export type Plan = { ok: true; edit: Edit; cursor: Cursor; warnings: readonly Message[] } | Refusal;

/** Works out what commands would change: all of them or, if one is refused, none. */
export function planEdit(texts: SentenceTexts, cursor: Cursor, commands: readonly EditCommand[]): Plan {
  return orRefusal(() => {
    const draft = new Draft(texts);
    const last = commands.reduce((place, command) => planCommand(draft, place, command), cursor);
    return { edit: draft.edit, cursor: last, warnings: draft.warnings };
  });
}

function planCommand(draft: Draft, cursor: Cursor, command: EditCommand): Cursor {
  switch (command.kind) {
    case 'split-sentence':
      return planSplit(draft, cursor, command.word);
    case 'join-sentence':
      return planJoin(draft, cursor);
    case 'add-sentence':
      return planAddition(draft, cursor, command.text, command.side);
    case 'delete-sentence':
      return planDeletion(draft, cursor);
    case 'mark':
    case 'unmark':
    case 'retype':
    case 'resize':
    case 'refer':
      return planSpanCommand(draft, cursor, command);
    default:
      return planInSentence(draft, cursor, command);
  }
}

function planInSentence(draft: Draft, cursor: Cursor, command: SentenceCommand): Cursor {
  const sentence = currentSentence(draft, cursor, false);
  const oldId = sentence.id;
  const layers = new LayerKeeper(sentence);
  const selection = editKeeping(sentence, layers, command, cursor.selection);
  const { id } = sentence;
  if (id !== undefined && id !== oldId && draft.hasSentenceId(id)) {
    throw new UserError('Another sentence already has the id "{{id}}".', { id });
  }
  const isEmptied = sentence.rows.length + sentence.comments.length === 0;
  if (isEmptied) return planDeletion(draft, cursor);
  draft.replace(cursor.index, sentence);
  followAcross(draft, layers, cursor.index, 1);
  return { index: cursor.index, selection };
}

/**
 * Plans to replace the current sentence by CoNLL-U text, which may be broken and may hold several sentences.
 * The file's line ends, and the blank lines after the sentence, stay as they are.
 */
export function planReplacement(texts: SentenceTexts, cursor: Cursor, conllu: string): Plan {
  const draft = new Draft(texts);
  const old = draft.textAt(cursor.index);
  if (old === undefined) return refuse('There is no sentence to edit.');
  const { header, texts: parts } = splitSentences(conllu);
  if (header.trim() !== '') {
    return refuse('global.columns belongs to the whole file and cannot be set on a sentence.');
  }
  if (parts.length === 0) return refuse('The sentence has no words.');

  const lineEnd = lineEndOf(old);
  const ownEnds = new Map([...old.matchAll(/([^\r\n]+)(\r\n|\n|\r)/g)].map(([, line, end]) => [line, end]));
  const before = currentSentence(draft, cursor);
  parts.forEach((part, place) => {
    const lines = part.slice(0, trailerStart(part)).split(LINE_END);
    const trailer = place < parts.length - 1 ? lineEnd.repeat(2) : old.slice(trailerStart(old));
    const text = lines.map(
      (line, at) => line + (at < lines.length - 1 ? (ownEnds.get(line) ?? lineEnd) : trailer),
    );
    if (place === 0) draft.replace(cursor.index, text.join(''));
    else draft.insert(cursor.index + place, text.join(''));
  });
  const isStillThere = cursor.selection !== null && draft.sentenceAt(cursor.index)?.token(cursor.selection);
  const after = parts.flatMap((_, place) => draft.sentenceAt(cursor.index + place) ?? []);
  const warnings = [...findDamagedSpans(before, after), ...findStalePointers(draft, cursor.index, before)];
  return {
    ok: true,
    edit: draft.edit,
    cursor: isStillThere ? cursor : { ...cursor, selection: null },
    warnings,
  };
}

/** A text that was typed over a sentence does not say what became of each word, so pointers to them cannot follow. */
function findStalePointers(draft: Draft, index: number, before: Sentence): Message[] {
  const after = draft.sentenceAt(index);
  const isStale = ({ id = '', sentenceId }: { id?: string; sentenceId?: string }): boolean =>
    sentenceId === before.id &&
    (after?.id !== before.id || after?.token(id)?.form !== before.token(id)?.form);
  const others = before.id === undefined ? [] : [...allMarked(draft, pointerMark(before.id))];
  return others.flatMap((at) => {
    const other = at === index ? undefined : draft.sentenceAt(at);
    if (!other || !readPointers(other).some(({ items }) => items.some(isStale))) return [];
    return message('Sentence {{sentence}} points at a word of this one that has moved or changed.', {
      sentence: other.id ?? at + 1,
    });
  });
}
