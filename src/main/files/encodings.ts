import { isUtf8 } from 'node:buffer';
import { UserError } from '#core/common';

/** How a file's characters are stored. Saving uses what opening found. */
export interface TextEncoding {
  readonly name: string;
  readonly hasBom: boolean;
}

export const UTF8: TextEncoding = { name: 'utf-8', hasBom: false };

/** The longer of two marks that begin alike comes first. */
const BYTE_ORDER_MARKS = {
  'utf-8': 'efbbbf',
  'utf-32le': 'fffe0000',
  'utf-32be': '0000feff',
  'utf-16le': 'fffe',
  'utf-16be': 'feff',
};
const SNIFFED_BYTES = 4096;

/** The Unicode encoding that the first bytes of a file declare, or show by their zeros. */
export function markedEncoding(head: Buffer): TextEncoding | undefined {
  const start = head.toString('hex', 0, 4);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => start.startsWith(mark));
  if (marked) return { name: marked[0], hasBom: true };

  const bytes = head.subarray(0, SNIFFED_BYTES);
  const zerosAt = (parity: number): number => bytes.filter((byte, at) => !byte && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < Math.max(2, bytes.length / 20, 10 * Math.min(even, odd))) return undefined;
  return { name: odd > even ? 'utf-16le' : 'utf-16be', hasBom: false };
}

/** Binary files that people take for text, by their first bytes. Office documents are archives, so they come first. */
/* eslint-disable no-control-regex */
const BINARY_KINDS: readonly (readonly [kind: string, sign: RegExp])[] = [
  ['PDF', /^%PDF-/],
  ['OpenDocument', /^PK\x03\x04[^]*vnd\.oasis\.opendocument/],
  ['Word', /^PK\x03\x04[^]*word\/(?:_rels|document)/],
  ['Excel', /^PK\x03\x04[^]*xl\/(?:_rels|work)/],
  ['EPUB', /^PK\x03\x04[^]*application\/epub/],
  ['Microsoft Office', /^\xD0\xCF\x11\xE0|^PK\x03\x04[^]*\[Content_Types\]/],
  ['ZIP', /^PK\x03\x04/],
  ['gzip', /^\x1F\x8B/],
];
/* eslint-enable no-control-regex */

/** Refuses a document or an archive by name. */
export function checkIsNoDocument(head: Buffer, path: string): void {
  const start = head.toString('latin1');
  const [kind] = BINARY_KINDS.find(([, sign]) => sign.test(start)) ?? [];
  if (kind === undefined) return;
  throw new UserError('{{path}} is a binary file ({{kind}}). Unpack it, or save it as text.', { path, kind });
}

/** Refuses what is no text, by the first characters of a file. */
export function checkIsText(start: string, path: string): void {
  const sniffed = start.slice(0, SNIFFED_BYTES);
  const controlCount = sniffed.match(/(?![\s\x80-\x9F])\p{Cc}/gu)?.length ?? 0;
  if (sniffed.includes('\0') || controlCount > 2 + sniffed.length / 50) {
    throw new UserError('{{path}} is a binary file, not text.', { path });
  }
}

/** How many bytes are left when a UTF-8 character that the end cuts in two is left out. */
export function wholeUtf8Length(bytes: Buffer): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < Math.clz32(~byte << 24) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** Whether bytes are UTF-8, perhaps damaged. Text in a code page has few sequences that are valid by chance. */
export function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const characters = bytes.toString().match(/\P{ASCII}/gu) ?? [];
  const badCount = characters.filter((character) => character === '\uFFFD').length;
  return badCount <= characters.length - badCount;
}
