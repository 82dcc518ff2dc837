import { readFile } from 'node:fs/promises';
import { extname, join, posix } from 'node:path';
import { installedPath } from './installation.js';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // Monaco and Cytoscape add style elements of their own.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "media-src 'self' blob:",
  "connect-src 'self' blob:",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
};

export interface PageFile {
  readonly body: Uint8Array<ArrayBuffer>;
  readonly headers: Record<string, string>;
}

/** A file of the built window, with the headers that both hosts send. No URL leads to any other file. */
export async function readPageFile(urlPath: string): Promise<PageFile | undefined> {
  const name = urlPath === '/' ? '/index.html' : posix.normalize(urlPath);
  const mediaType = MEDIA_TYPES[extname(name)];
  if (!mediaType || !/^(\/[\w-][\w.-]*)+$/.test(name)) return undefined;
  const body = await readFile(join(installedPath('out', 'renderer'), name)).catch(() => undefined);
  const headers = {
    'content-type': mediaType,
    'content-security-policy': CONTENT_SECURITY_POLICY,
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'no-referrer',
    'cross-origin-resource-policy': 'same-origin',
    'cache-control': 'no-cache',
  };
  return body && { body, headers };
}
