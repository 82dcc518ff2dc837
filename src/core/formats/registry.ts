import { UserError } from '#core/common';
import { LINE_END, type Treebank } from '#core/conllu';
import { bracketsFormat } from './brackets/format.js';
import { bratFormat } from './brat/format.js';
import { cg3Format } from './cg3/format.js';
import { doubleSpacedFormat } from './conllu/double-spaced.js';
import { conlluFormat } from './conllu/format.js';
import { conllxFormat } from './conllx/format.js';
import { csvFormat } from './csv/format.js';
import { SAMPLE_CHARACTERS } from './detect.js';
import { eafFormat } from './eaf/format.js';
import type { Conversion, Format, Import, ReadOptions, WriteOptions } from './format.js';
import { jsonFormat } from './json/format.js';
import { sdFormat } from './sd/format.js';
import { svgFormat } from './svg/format.js';
import { textFormat } from './text/format.js';
import { textgridFormat } from './textgrid/format.js';
import { tikzFormat } from './tikz/format.js';

/** Every notation, in the order in which they are tried on a text. */
export const FORMATS: readonly Format[] = [
  doubleSpacedFormat,
  conllxFormat,
  conlluFormat,
  textgridFormat,
  eafFormat,
  jsonFormat,
  cg3Format,
  bratFormat,
  csvFormat,
  sdFormat,
  bracketsFormat,
  textFormat,
  svgFormat,
  tikzFormat,
];

export function formatNamed(name: string): Format {
  const format = FORMATS.find((candidate) => candidate.name === name.toLowerCase());
  if (format) return format;
  const names = FORMATS.map((candidate) => candidate.name).sort();
  throw new UserError('There is no format "{{name}}". Choose from: {{names}}.', {
    name,
    names: names.join(', '),
  });
}

/** The name of a text's format. Where the content shows none, the file's ending decides; failing that it is plain text. */
export function detectFormat(text: string, fileName = ''): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS).replace(/^\uFEFF/, '');
  const extension = /\.([^./\\]+)$/.exec(fileName)?.[1]?.toLowerCase() ?? '';
  const isBlank = sample.split(LINE_END).every((line) => /^(?:#(?:\s|$)|$)/.test(line.trim()));
  const format =
    FORMATS.find(({ detect }) => detect?.(sample)) ??
    FORMATS.find(({ extensions }) => extensions.some((own) => own.toLowerCase() === extension)) ??
    (isBlank ? conlluFormat : textFormat);
  return format.name;
}

/** Reads a text in the named format, or else in the one that it seems to be in. */
export function importText(text: string, from: string = detectFormat(text), options?: ReadOptions): Import {
  const { read, label } = formatNamed(from);
  if (!read) throw new UserError('{{format}} can be written but not read.', { format: label });
  if (text.includes('\0')) throw new UserError('This is binary data, not text.');
  return read(from === conlluFormat.name ? text : text.replace(/^\uFEFF/, ''), options);
}

/** Writes a format that one text holds. A brat collection is several files, and has `exportBrat`. */
export function exportText(treebank: Treebank, to: string, options: WriteOptions = {}): Conversion<string> {
  const { write, label } = formatNamed(to);
  if (!write) throw new UserError('{{format}} cannot be written as one text.', { format: label });
  try {
    return write(treebank, options);
  } catch (error) {
    if (!(error instanceof RangeError && /string length/.test(error.message))) throw error;
    throw new UserError('The result would be larger than 500 MB. Convert the treebank in parts.');
  }
}
