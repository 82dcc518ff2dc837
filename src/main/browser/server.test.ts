import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { conllu } from '#core/testing/conllu.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { Workbench } from '#main/workbench/workbench.js';
import chooserService from './chooser-service.js';
import { serveWorkbench } from './server.js';

async function serve() {
  const text = conllu('1 Pears');
  const folder = scratchFolder({
    'mine/a.conllu': text,
    'mine/b.conllu': text,
    'mine/.hidden/c.conllu': text,
    'other/d.conllu': text,
  });
  const workbench = new Workbench(join(folder, 'home'), [chooserService]);
  await workbench.open([join(folder, 'mine/a.conllu')]);
  const host = await serveWorkbench(workbench, 0);
  onTestFinished(() => {
    host.close();
    return workbench.close();
  });
  const url = new URL(host.url);
  const request = async (path: string, headers = {}) => {
    const [response] = await once(get({ host: url.hostname, port: url.port, path, headers }), 'response');
    return response.resume();
  };
  const connect = (query: string, headers = {}) =>
    once(new WebSocket(`ws://${url.host}/api${query}`, { headers }), 'open').then(() => 'open', String);
  const failure = async (method: string, ...args: unknown[]) => {
    const reply = await workbench.call(method, args);
    return reply.ok ? undefined : reply.error.text;
  };
  return { folder, workbench, url, request, connect, failure };
}

describe('the browser host', () => {
  test('serves the page on loopback, with its token, under a strict policy', async () => {
    const { url, request, connect } = await serve();
    const response = await request(`/${url.search}`);
    expect([url.hostname, response.statusCode]).toEqual(['127.0.0.1', 200]);
    expect(response.headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
    expect(await connect(url.search, { origin: url.origin })).toBe('open');
  });

  test('refuses a missing or wrong token, a foreign Origin and a foreign Host', async () => {
    const { url, request, connect } = await serve();
    for (const [query, headers] of [
      ['', {}],
      ['?token=guess', {}],
      [url.search, { origin: 'http://elsewhere.example' }],
      [url.search, { origin: 'http://127.0.0.1:1' }],
      [url.search, { host: `elsewhere.example:${url.port}` }],
    ] as const) {
      expect((await request(`/${query}`, headers)).statusCode).toBe(403);
      expect(await connect(query, headers)).toContain('403');
    }
  });

  test('serves no file but the page’s', async () => {
    const { url, request } = await serve();
    for (const path of [
      '/../../bin/espalier.js',
      '/assets/..%2f..%2f..%2fbin/espalier.js',
      '/assets/%',
      '//',
    ]) {
      expect((await request(path + url.search)).statusCode).toBeGreaterThanOrEqual(403);
    }
  });

  test('names a port that is taken', async () => {
    const { url, workbench } = await serve();
    await expect(serveWorkbench(workbench, Number(url.port))).rejects.toThrow(
      `Port ${url.port} cannot be used`,
    );
  });
});

describe('the API', () => {
  test('refuses a path until the user has chosen it', async () => {
    const { folder, failure } = await serve();
    const sibling = join(folder, 'mine/b.conllu');
    expect(await failure('documents.open', [sibling])).toContain('has not been opened');
    expect(await failure('documents.save', 1, { path: sibling })).toContain('has not been opened');
    expect(await failure('chooser.choose', sibling)).toBeUndefined();
    expect(await failure('documents.open', [sibling])).toBeUndefined();
  });

  test('lets nothing be chosen that is hidden or outside the user’s folders', async () => {
    const { folder, failure } = await serve();
    symlinkSync(join(folder, 'other'), join(folder, 'mine/link'));
    for (const name of ['other/d.conllu', 'mine/.hidden/c.conllu', 'mine/link/d.conllu']) {
      expect(await failure('chooser.choose', join(folder, name))).toContain('out of reach');
    }
  });

  test('refuses unknown methods and arguments that do not fit', async () => {
    const { failure } = await serve();
    expect(await failure('documents.constructor')).toContain('no method');
    expect(await failure('sentences.at', 1, '0')).toContain('do not fit');
    expect(await failure('sentences.at', 1, 0, 0)).toContain('do not fit');
  });
});
