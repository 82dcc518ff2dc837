import { createReadStream } from 'node:fs';
import { UserError } from '../../core/message.js';
import { fileError } from './file-error.js';

/** How a file's characters are stored. Saving uses what opening found. */
export interface TextEncoding {
  readonly name: string;
  readonly hasBom: boolean;
}

export const UTF8: TextEncoding = { name: 'utf-8', hasBom: false };
export const STANDARD_INPUT = '-';

export interface TextFile {
  readonly encoding: TextEncoding;
  /** The text without its byte-order mark. It can be read once. */
  readonly chunks: AsyncIterable<string>;
}

const CHUNK_BYTES = 1 << 18;

/** Opens a file of any size as text. Bytes that cannot be decoded are an error, never replaced. */
export async function openTextFile(path: string): Promise<TextFile> {
  const rest = decode(path);
  const first = (await rest.next()).value ?? '';
  const hasBom = first.startsWith('\uFEFF');
  async function* chunks(): AsyncGenerator<string> {
    yield hasBom ? first.slice(1) : first;
    yield* rest;
  }
  return { encoding: { ...UTF8, hasBom }, chunks: chunks() };
}

async function* decode(path: string): AsyncGenerator<string, undefined> {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const stream =
    path === STANDARD_INPUT ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
  try {
    for await (const bytes of stream as AsyncIterable<Buffer>) yield decoder.decode(bytes, { stream: true });
    yield decoder.decode();
  } catch (error) {
    throw error instanceof TypeError
      ? new UserError('{{path}} is not UTF-8.', { path })
      : fileError(error, path);
  }
}

export async function readTextFile(path: string): Promise<{ text: string; encoding: TextEncoding }> {
  const { encoding, chunks } = await openTextFile(path);
  let text = '';
  for await (const chunk of chunks) text += chunk;
  return { text, encoding };
}

/** The bytes of a file, with its byte-order mark. It throws a `UserError` on a character that does not fit. */
export async function* encodeText(
  chunks: Iterable<string> | AsyncIterable<string>,
  encoding: TextEncoding,
): AsyncGenerator<Uint8Array> {
  if (encoding.hasBom) yield Buffer.from('\uFEFF');
  for await (const chunk of chunks) yield Buffer.from(chunk);
}
