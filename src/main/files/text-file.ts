import { isAscii, isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { type Message, message, UserError } from '#core/common';
import { countLineEnds } from '#core/conllu';
import {
  checkIsNoDocument,
  checkIsText,
  isMostlyUtf8,
  markedEncoding,
  type TextEncoding,
  UTF8,
  wholeUtf8Length,
} from './encodings.js';
import { fileError } from './file-error.js';
import { lookAhead } from './look-ahead.js';

export { type TextEncoding, UTF8 };
export const STANDARD_INPUT = '-';

export interface TextFile {
  readonly encoding: TextEncoding;
  /** Says so when the encoding is a guess. */
  readonly notes: readonly Message[];
  /** The text without its byte-order mark. It can be read once. */
  readonly chunks: AsyncIterable<string>;
}

/** A character that the encoding of a file cannot hold. UTF-8 can. */
export class UnencodableError extends UserError {}

/**
 * A chunk at two bytes a character, with the sentence left over from the last, must stay under 128 kB.
 * The engine allocates larger strings apart, which is several times slower.
 */
const CHUNK_BYTES = 48 * 1024;
/** A pipe that is ASCII for so long is taken to be UTF-8. */
const MAX_HELD_BYTES = 1 << 25;
/** Somewhat less than the longest string that JavaScript can hold. */
const MAX_TEXT_CHARACTERS = 500_000_000;

/**
 * Opens a file of any size as text, in the named encoding or else in the one that it seems to have.
 * Bytes that cannot be decoded are an error, never replaced.
 */
export async function openTextFile(path: string, encodingName?: string): Promise<TextFile> {
  let seenBytes = 0;
  const start = await lookAhead(readBytes(path), (chunk) => (seenBytes += chunk.length) >= CHUNK_BYTES);
  const head = Buffer.concat(start.seen);
  try {
    checkIsNoDocument(head, path);
    const known = await knownEncoding(head, encodingName);
    const isOther = known !== undefined && known.name !== UTF8.name;
    checkIsText(isOther ? (await iconv()).decode(head, known.name) : head.toString('latin1'), path);
    if (known) return { encoding: known, notes: [], chunks: decode(start.all, known, path) };

    const { sample, bytes } = isAscii(head)
      ? await firstBeyondAscii(path, start.all)
      : { sample: head, bytes: start.all };
    if (!sample || isMostlyUtf8(sample))
      return { encoding: UTF8, notes: [], chunks: decode(bytes, UTF8, path) };

    const encoding = { name: (await import('./code-page.js')).guessCodePage(sample), hasBom: false };
    const note = message('The file is not UTF-8, and was read as {{encoding}}.', { encoding: encoding.name });
    return { encoding, notes: [note], chunks: decode(bytes, encoding, path) };
  } catch (error) {
    await start.close();
    throw error;
  }
}

/** A byte-order mark counts for more than a name, and a name for more than the zeros of UTF-16. */
async function knownEncoding(head: Buffer, name: string | undefined): Promise<TextEncoding | undefined> {
  const marked = markedEncoding(head);
  return marked?.hasBom || name === undefined ? marked : { ...(await namedEncoding(name)), hasBom: false };
}

async function iconv(): Promise<typeof import('iconv-lite')> {
  return (await import('iconv-lite')).default;
}

/** The encoding of a name such as `latin1`. UTF-16 that names no byte order gets a mark to tell it. */
export async function namedEncoding(name: string): Promise<TextEncoding> {
  if (/^utf-?8$/i.test(name)) return UTF8;
  if (/^utf-?16$/i.test(name)) return { name: 'utf-16le', hasBom: true };
  if ((await iconv()).encodingExists(name)) return { name: name.toLowerCase(), hasBom: false };
  throw new UserError('There is no encoding "{{name}}". Try one such as utf-8 or windows-1252.', { name });
}

/** The bytes of a file, in chunks that cut no UTF-8 character in two. */
async function* readBytes(path: string): AsyncGenerator<Buffer> {
  const stream =
    path === STANDARD_INPUT ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
  let held: Buffer = Buffer.alloc(0);
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
      const length = wholeUtf8Length(bytes);
      held = bytes.subarray(length);
      yield bytes.subarray(0, length);
    }
  } catch (error) {
    throw fileError(error, path);
  }
  if (held.length > 0) yield held;
}

/** The first chunk that tells UTF-8 from a code page. A file is read twice for it; a pipe has to be held. */
async function firstBeyondAscii(
  path: string,
  bytes: AsyncIterable<Buffer>,
): Promise<{ sample: Buffer | undefined; bytes: AsyncIterable<Buffer> }> {
  if (path === STANDARD_INPUT || !(await stat(path)).isFile()) {
    let heldBytes = 0;
    const { seen, all } = await lookAhead(
      bytes,
      (chunk) => !isAscii(chunk) || (heldBytes += chunk.length) > MAX_HELD_BYTES,
    );
    return { sample: seen.at(-1), bytes: all };
  }
  for await (const sample of readBytes(path)) if (!isAscii(sample)) return { sample, bytes };
  return { sample: undefined, bytes };
}

async function* decode(
  bytes: AsyncIterable<Buffer>,
  { name, hasBom }: TextEncoding,
  path: string,
): AsyncGenerator<string> {
  const decoder = name === UTF8.name ? undefined : (await iconv()).getDecoder(name, { stripBOM: false });
  const unitBytes = name.startsWith('utf-16') ? 2 : 1;
  let byteCount = 0;
  let line = 1;
  const refuse = (before: string): UserError =>
    new UserError('{{path}}, line {{line}}: a byte is not valid in {{encoding}}.', {
      path,
      line: line + countLineEnds(before),
      encoding: name.toUpperCase(),
    });

  for await (const chunk of bytes) {
    const text = decoder ? decoder.write(chunk) : chunk.toString();
    const isSound = decoder ? name.startsWith('utf') || !text.includes('\uFFFD') : isUtf8(chunk);
    if (!isSound) throw refuse(text.slice(0, text.indexOf('\uFFFD')));
    yield hasBom && byteCount === 0 ? text.slice(1) : text;
    byteCount += chunk.length;
    line += countLineEnds(text);
  }
  if (decoder?.end() || byteCount % unitBytes !== 0) throw refuse('');
}

/** The rest of an open file as one string. */
export async function joinChunks(chunks: AsyncIterable<string>, path: string): Promise<string> {
  let text = '';
  for await (const chunk of chunks) {
    if (text.length > MAX_TEXT_CHARACTERS) {
      throw new UserError('{{path}} is too large: only CoNLL-U can be read beyond 500 MB.', { path });
    }
    text += chunk;
  }
  return text;
}

export async function readTextFile(
  path: string,
  encodingName?: string,
): Promise<Omit<TextFile, 'chunks'> & { text: string }> {
  const { encoding, notes, chunks } = await openTextFile(path, encodingName);
  return { text: await joinChunks(chunks, path), encoding, notes };
}

/** The bytes of a file, with its byte-order mark. It throws an `UnencodableError` on a character that does not fit. */
export async function* encodeText(
  chunks: Iterable<string> | AsyncIterable<string>,
  { name, hasBom }: TextEncoding,
): AsyncGenerator<Uint8Array> {
  const codec = name === UTF8.name ? undefined : await iconv();
  let line = 1;
  const encode = (text: string): Uint8Array => {
    if (!codec) return Buffer.from(text);
    const bytes = codec.encode(text, name);
    const fits = (part: string): boolean =>
      codec.decode(codec.encode(part, name), name, { stripBOM: false }) === part;
    const character = fits(text) ? undefined : [...text].find((part) => !fits(part));
    if (character !== undefined) {
      throw new UnencodableError(
        'The character "{{character}}" on line {{line}} does not exist in {{encoding}}, the encoding of this file. Save it as UTF-8 instead.',
        { character, line: line + countLineEnds(text.slice(0, text.indexOf(character))), encoding: name },
      );
    }
    line += countLineEnds(text);
    return bytes;
  };

  let pending = hasBom ? '\uFEFF' : '';
  for await (const chunk of chunks) {
    pending += chunk;
    if (pending.length < CHUNK_BYTES) continue;
    yield encode(pending);
    pending = '';
  }
  yield encode(pending);
}
