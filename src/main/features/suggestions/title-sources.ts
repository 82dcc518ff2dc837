import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import * as z from 'zod';
import { UserError } from '#core/common';
import { type TitleSource, titleSpelling } from '#core/features/suggestions';
import { errorCode, fileError } from '#main/files/file-error.js';
import { openTextFile } from '#main/files/text-file.js';

const TIMEOUT_MS = 5000;
/** Well under the service's default limits of 1,000 parameters and 1,000 rows. */
const BATCH_SIZE = 400;
const ANSWER = z.object({ rows: z.array(z.tuple([z.string()])), truncated: z.boolean().optional() });
const HEALTH = z.object({ status: z.literal('ok'), api_version: z.string().optional() });

const isAddress = (place: string): boolean => /^https?:\/\//i.test(place);

/** The titles in a file, or those of a wikipedia-title-index service at an address; nothing for an empty place. */
export function titleSource(place: string): TitleSource | undefined {
  if (place === '') return undefined;
  return isAddress(place)
    ? { name: 'wikipedia-title-index', find: (candidates) => askService(place, candidates) }
    : { name: 'file', find: (candidates) => searchFile(place, candidates) };
}

/** Describes a title list that works, and throws a `UserError` about one that does not. */
export async function checkTitleSource(place: string): Promise<string> {
  if (!isAddress(place)) {
    let count = 0;
    for await (const lines of linesOf(place)) count += lines.filter((line) => line.trim() !== '').length;
    return `${place}, ${count} titles`;
  }
  const health = await request(place, 'health', HEALTH);
  await askService(place, ['Espalier']);
  return `${shownAddress(place)}, API ${health.api_version ?? 'of unknown version'}`;
}

async function* gunzipped(path: string): AsyncGenerator<string> {
  const text = pipeline(createReadStream(path), createGunzip(), () => undefined).setEncoding('utf8');
  try {
    yield* text as AsyncIterable<string>;
  } catch (error) {
    throw errorCode(error)?.startsWith('Z_')
      ? new UserError('{{path}} is not a whole gzip file.', { path })
      : fileError(error, path);
  }
}

/** A list of millions of titles is never held whole. */
async function* linesOf(path: string): AsyncGenerator<string[]> {
  let rest = '';
  for await (const chunk of /\.gz$/i.test(path) ? gunzipped(path) : (await openTextFile(path)).chunks) {
    const lines = (rest + chunk).split(/[\r\n]/);
    rest = lines.pop() ?? '';
    yield lines;
  }
  yield [rest];
}

async function searchFile(path: string, candidates: readonly string[]): Promise<string[]> {
  const wanted = new Set(candidates);
  const found: string[] = [];
  for await (const lines of linesOf(path)) {
    for (const line of lines) {
      // Wikipedia's dump of all titles puts the namespace first, and articles have 0.
      const title = titleSpelling(line.startsWith('0\t') ? line.slice(2) : line);
      if (wanted.has(title)) found.push(title);
    }
  }
  return found;
}

async function askService(address: string, candidates: readonly string[]): Promise<string[]> {
  const found: string[] = [];
  for (let start = 0; start < candidates.length; start += BATCH_SIZE) {
    for (let params = candidates.slice(start, start + BATCH_SIZE); params.length > 0;) {
      const sql = `SELECT t FROM titles WHERE t IN (${params.map(() => '?').join(', ')})`;
      const { rows, truncated } = await request(address, 'v1/titles/query', ANSWER, {
        sql,
        params,
        max_rows: params.length,
      });
      const titles = new Set(rows.flat());
      found.push(...titles);
      // A service with a low limit on rows is asked again for the rest.
      const rest = params.filter((candidate) => !titles.has(candidate));
      params = truncated && rest.length < params.length ? rest : [];
    }
  }
  return found;
}

/** An address without any password or query in it, as messages end up in documents. */
function shownAddress(address: string): string {
  return address.replace(/(?<=\/\/)[^/]*@/, '').replace(/[?#].*/, '');
}

async function request<Answer>(
  base: string,
  route: string,
  schema: z.ZodType<Answer>,
  body?: object,
): Promise<Answer> {
  const address = shownAddress(base);
  let response: Response;
  let text: string;
  try {
    response = await fetch(new URL(route, base.replace(/\/*(?:v1\/titles\/query\/*)?$/, '/')), {
      // The user's words go to the address that the user gave, and to no other.
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
      ...(body && {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      }),
    });
    text = await response.text();
  } catch (error) {
    const { cause, name } = error as Error;
    throw new UserError('{{address}} cannot be reached ({{reason}}).', {
      address,
      reason: errorCode(cause) ?? errorCode(error) ?? name,
    });
  }
  if (!response.ok)
    throw new UserError('{{address}} answered with status {{status}}.', { address, status: response.status });
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new UserError('{{address}} does not answer as a wikipedia-title-index service does.', { address });
  }
}
