import { UserError } from '#core/common';
import { UNSET } from '#core/model';

const SPACELESS_COLUMNS = ['UPOS', 'XPOS', 'FEATS', 'DEPREL', 'DEPS'];

/** Text that can stand on one line of a file, without the white space around it. */
export function checkedLine(text: string): string {
  if (/[\r\n]/.test(text)) throw new UserError('A value cannot hold a line break.');
  return text.trim();
}

/** A field as CoNLL-U spells it. It is refused where it would change the shape of its line. */
export function checkedField(column: string, text: string): string {
  if (text.includes('\t')) throw new UserError('{{column}} cannot hold a tab.', { column });
  const value = checkedLine(text);
  if (SPACELESS_COLUMNS.includes(column) && /\s/.test(value)) {
    throw new UserError('{{column}} cannot hold a space.', { column });
  }
  if (column === 'FORM' && value === '') throw new UserError('A form cannot be empty.');
  return value || UNSET;
}

export const checkedForm = (text: string): string => checkedField('FORM', text);

/** A relation, or a key or value of FEATS or MISC: one item of a list that is separated by bars. */
export function checkedItem(column: string, text: string): string {
  if (text.includes('|')) throw new UserError('"{{text}}" cannot hold "|", which separates items.', { text });
  return checkedField(column, text);
}

export function checkedKey(text: string): string {
  const key = checkedLine(text);
  if (key === '' || key.includes('=')) throw new UserError('"{{key}}" cannot be a key.', { key });
  return key;
}
