import { UserError } from '#core/common';
import type { OpenDocument } from '../documents/open-document.js';

/** The position that a user means by `12` (a number), `:340` (a line), `#12` (an id), or any id or part of one. */
export function findPlace(document: OpenDocument, query: string): number {
  const line = /^(?::|(?:line|ligne) +)(\d+)$/i.exec(query)?.[1];
  if (line !== undefined) return document.indexAtLine(Number(line));
  const number = /^\d+$/.test(query) ? Number(query) : 0;
  if (number >= 1 && number <= document.length) return number - 1;

  const { sentences } = document.store;
  const id = query.replace(/^# */, '');
  const key =
    sentences.keyWithId(document.id, id) ?? (number ? undefined : sentences.keyWithIdPart(document.id, id));
  if (key === undefined) throw new UserError('No sentence has the number or id "{{query}}".', { query });
  return document.order.indexOf(key);
}
