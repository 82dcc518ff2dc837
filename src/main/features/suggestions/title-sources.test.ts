import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFile } from '#main/testing/scratch.js';
import { checkTitleSource, titleSource } from './title-sources.js';

const CANDIDATES = ['New York', 'Pear tree', "Bob's'); DROP TABLE titles; --", 'Café crème', 'Talk page'];
const TITLES = ['New York', 'Pear tree', 'Café crème'];

async function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(async () => void (await stop()));
  return { address: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, stop };
}

/** A stand-in for wikipedia-title-index, with its table, its wrapping of the query and its limits. */
function titleIndex(maxRows = 1000): RequestListener {
  const database = new Database(':memory:').exec('CREATE TABLE titles (t TEXT PRIMARY KEY)');
  for (const title of TITLES) database.prepare('INSERT INTO titles VALUES (?)').run(title);
  return async (request, response) => {
    const route = `${request.method} ${request.url}`;
    if (route === 'GET /health') return response.end('{"status": "ok", "api_version": "1.2.6"}');
    if (route !== 'POST /v1/titles/query') return response.writeHead(404).end();
    const { sql, params, max_rows } = (await json(request)) as never as {
      sql: string;
      params: string[];
      max_rows: number;
    };
    if (params.length > 1000) return response.writeHead(413).end();
    const limit = Math.min(max_rows, maxRows);
    const rows = database
      .prepare(`SELECT * FROM (${sql}) AS q LIMIT ?`)
      .raw()
      .all(...params, limit + 1);
    response.end(
      JSON.stringify({ columns: ['t'], rows: rows.slice(0, limit), truncated: rows.length > limit }),
    );
  };
}

const find = async (place: string, candidates = CANDIDATES) =>
  [...(await titleSource(place).find(candidates))].sort();

test.each([
  ['titles.txt', '\uFEFFNew_York\r\npear tree \r\n\r\nCafe\u0301_crème'],
  ['all-titles', '0\tNew_York\n1\tTalk_page\n0\tPear_tree\n0\tCafé_crème\n'],
  ['titles.gz', gzipSync(TITLES.join('\n'))],
])('titles are found in %s', async (name, content) => {
  expect(await find(scratchFile(name, content))).toEqual(TITLES.toSorted());
});

test('a file that is missing or cut short is named', async () => {
  const path = scratchFile('cut.gz', gzipSync(TITLES.join('\n')).subarray(0, 20));
  await expect(find(path)).rejects.toThrow('cut.gz is not a whole gzip file');
  await expect(find(`${path}.gz`)).rejects.toThrow('no such file');
  await expect(checkTitleSource(`${path}.txt`)).rejects.toThrow('no such file');
});

test.each([1000, 1])(
  'a service that gives %i rows at a time is asked about any number of candidates',
  async (maxRows) => {
    const { address } = await listen(titleIndex(maxRows));
    const many = [...Array.from({ length: 1500 }, (_, at) => `Filler ${at}`), ...CANDIDATES];
    expect(await find(`${address}/`, many)).toEqual(TITLES.toSorted());
    expect(await checkTitleSource(`${address}/v1/titles/query`)).toContain('API 1.2.6');
  },
);

test.each<[string, RequestListener]>([
  ['answered with status 500', (_, response) => response.writeHead(500).end()],
  ['answered with status 307', (_, response) => response.writeHead(307, { location: '/elsewhere' }).end()],
  ['does not answer as', (_, response) => response.end('<html>')],
])('a service that %s fails with that reason', async (reason, listener) => {
  await expect(find((await listen(listener)).address)).rejects.toThrow(reason);
});

test('a service that has stopped cannot be reached', async () => {
  const { address, stop } = await listen(titleIndex());
  await stop();
  await expect(checkTitleSource(address)).rejects.toThrow(`${address} cannot be reached (ECONNREFUSED)`);
});
