import { UserError } from '../message.js';
import { conlluFormat } from './conllu/format.js';
import type { Treebank } from './conllu/treebank.js';
import type { Conversion, Format, WriteOptions } from './format.js';

/** Every notation that one text holds, in the order in which they are tried on a text. */
export const FORMATS: readonly Format[] = [conlluFormat];

function formatNamed(name: string): Format {
  const format = FORMATS.find((candidate) => candidate.name === name.toLowerCase());
  if (format) return format;
  const names = FORMATS.map((candidate) => candidate.name).join(', ');
  throw new UserError('There is no format "{{name}}". Choose from: {{names}}.', { name, names });
}

/** The name of the format that a text is in. */
export function detectFormat(text: string): string {
  return (FORMATS.find((format) => format.detect?.(text)) ?? conlluFormat).name;
}

/** Reads a text in the named format, or else in the one that it seems to be in. */
export function importText(text: string, from: string = detectFormat(text)): Conversion<Treebank> {
  const { read, label } = formatNamed(from);
  if (!read) throw new UserError('{{format}} can be written but not read.', { format: label });
  return read(text);
}

export function exportText(treebank: Treebank, to: string, options: WriteOptions = {}): Conversion<string> {
  const { write, label } = formatNamed(to);
  if (!write) throw new UserError('{{format}} can be read but not written.', { format: label });
  return write(treebank, options);
}
