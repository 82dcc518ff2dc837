import { UserError } from '#core/common';
import { LINE_END, type Treebank } from '#core/conllu';
import { apertiumFormat } from './apertium/format.js';
import { bracketsFormat } from './brackets/format.js';
import { bratFormat } from './brat/format.js';
import { cg3Format } from './cg3/format.js';
import { chatFormat } from './chat/format.js';
import { conlluFormat } from './conllu/format.js';
import { csvFormat } from './csv/format.js';
import { CONLLU_LOOKALIKES, isConllu, SAMPLE_CHARACTERS } from './detect.js';
import { eafFormat } from './eaf/format.js';
import { elanTableFormat } from './elan-table/format.js';
import { flextextFormat } from './flextext/format.js';
import type { Conversion, Format, Import, ReadOptions, WriteOptions } from './format.js';
import { jsonFormat } from './json/format.js';
import { perseusFormat } from './perseus/format.js';
import { sdFormat } from './sd/format.js';
import { svgFormat } from './svg/format.js';
import { pretokenizedFormat, textFormat } from './text/format.js';
import { textgridFormat } from './textgrid/format.js';
import { tikzFormat } from './tikz/format.js';
import { toolboxFormat } from './toolbox/format.js';
import { DECLARED_KINDS, OTHER_KINDS } from './unread/kinds.js';
import { webannoFormat } from './webanno/format.js';

/** Every notation, in the order in which they are tried on a text. */
export const FORMATS: readonly Format[] = [
  webannoFormat,
  perseusFormat,
  flextextFormat,
  chatFormat,
  toolboxFormat,
  ...CONLLU_LOOKALIKES,
  conlluFormat,
  textgridFormat,
  eafFormat,
  apertiumFormat,
  jsonFormat,
  cg3Format,
  bratFormat,
  csvFormat,
  elanTableFormat,
  sdFormat,
  bracketsFormat,
  textFormat,
  pretokenizedFormat,
  svgFormat,
  tikzFormat,
];

/** The formats that are told by a few lines anywhere, or by a bracket. */
const QUOTABLE: readonly Format[] = [
  conlluFormat,
  jsonFormat,
  cg3Format,
  csvFormat,
  sdFormat,
  bracketsFormat,
];
const VAGUE_EXTENSIONS = ['txt', 'text', 'csv', 'conll'];

export function formatNamed(name: string): Format {
  const format = FORMATS.find((candidate) => candidate.name === name.toLowerCase());
  if (format) return format;
  const names = FORMATS.map((candidate) => candidate.name).sort();
  throw new UserError('There is no format "{{name}}". Choose from: {{names}}.', {
    name,
    names: names.join(', '),
  });
}

/**
 * The name of a text's format, or of a kind of file that is not read, such as `tei` or `table`, which `importText`
 * refuses. Where the content shows none, the file's ending decides. Only what looks like running text is `text`.
 */
export function detectFormat(text: string, fileName = ''): string {
  const sample = sampleOf(text);
  const extension = /\.([^./\\]+)$/.exec(fileName)?.[1]?.toLowerCase() ?? '';
  if (isConllu(sample)) return conlluFormat.name;
  const found = FORMATS.find(({ detect }) => detect?.(sample));
  // A page of UD's documentation has examples in both notations.
  const shown =
    found === conlluFormat && /^\s*---/.test(sample) && sdFormat.detect(sample) ? sdFormat : found;
  const declared =
    (!shown || QUOTABLE.includes(shown)) && DECLARED_KINDS.find(({ detect }) => detect(sample));
  if (declared) return declared.name;
  if (shown) return shown.name;

  const named = FORMATS.find(({ extensions }) => extensions.some((own) => own.toLowerCase() === extension));
  const other = OTHER_KINDS.find(({ detect }) => detect(sample));
  // A file with a format's own ending may be damaged, and its reader says where. Many formats share the vaguer endings.
  const hasNoWords = named === conlluFormat && other?.name !== 'unknown' && !/^\d+\s/m.test(sample);
  const isTrusted = named && !VAGUE_EXTENSIONS.includes(extension) && !(other && hasNoWords);
  const isBlank = sample.split(LINE_END).every((line) => /^(?:#(?:\s|$)|$)/.test(line.trim()));
  return ((isTrusted ? named : other) ?? (isBlank && named !== textFormat ? conlluFormat : textFormat)).name;
}

function sampleOf(text: string): string {
  return text.slice(0, SAMPLE_CHARACTERS).replace(/^\uFEFF/, '');
}

/** Refuses a text whose format, as `detectFormat` names it, is a kind that is not read. */
export function checkIsRead(text: string, format: string): void {
  const kind = [...DECLARED_KINDS, ...OTHER_KINDS].find(({ name }) => name === format);
  if (kind) throw kind.refusal(sampleOf(text));
}

/** Whether a text is running text, or too little to be anything else. */
export function isPlainText(text: string): boolean {
  const format = detectFormat(text);
  return format === textFormat.name || (format === conlluFormat.name && !conlluFormat.detect(sampleOf(text)));
}

/** Refuses any other text by name, for work that takes running text alone. */
export function checkIsPlainText(text: string): void {
  if (isPlainText(text)) return;
  const format = detectFormat(text);
  checkIsRead(text, format);
  throw new UserError(
    'This seems to be {{format}}, not running text. Import or convert it. To take it as plain text, choose that format (--from text).',
    { format: formatNamed(format).label },
  );
}

/** Reads a text in the named format, or else in the one that it seems to be in. */
export function importText(text: string, from: string = detectFormat(text), options?: ReadOptions): Import {
  checkIsRead(text, from);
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
