import { UserError } from '#core/common';
import type { MarkedTexts } from '#core/layers';
import type { Columns, ProjectLayers } from '#core/model';

/** One sentence's CoNLL-U text before and after. Null on one side inserts or deletes the sentence. */
export interface SentenceChange {
  /** The sentence's position, from 0, once the changes before this one have been made. */
  readonly index: number;
  readonly before: string | null;
  readonly after: string | null;
}

/** What every way of editing produces: plain data that can be applied, inverted and stored. */
export type Edit = readonly SentenceChange[];

/** What planning an edit may ask of a treebank, so that it never needs all of one. */
export interface SentenceTexts extends MarkedTexts {
  readonly columns: Columns;
  readonly length: number;
  readonly projectLayers?: ProjectLayers;
  hasSentenceId(id: string): boolean;
}

/** The current sentence, and the ID of the token selected in it. */
export interface Cursor {
  readonly index: number;
  readonly selection: string | null;
}

export function invertEdit(edit: Edit): Edit {
  return edit.map(({ index, before, after }) => ({ index, before: after, after: before })).reverse();
}

/** The texts after an edit. It throws when they are not the ones that the edit was made for. */
export function applyEdit(texts: readonly string[], edit: Edit): string[] {
  const result = [...texts];
  for (const { index, before, after } of edit) {
    if (before === null ? index > result.length : result[index] !== before) {
      throw new UserError('Sentence {{number}} has changed since this edit was made.', { number: index + 1 });
    }
    result.splice(index, before === null ? 0 : 1, ...(after === null ? [] : [after]));
  }
  return result;
}
