import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Any port will do: an SSH tunnel may have another than the server. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/;

export function urlOf(request: IncomingMessage): URL {
  const base = 'http://localhost';
  return new URL(URL.canParse(request.url ?? '', base) ? (request.url ?? '') : '/', base);
}

function isSameSecret(given: string, token: string): boolean {
  const hash = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(hash(given), hash(token));
}

/** Why a request is turned away, if it is. Only the program's own scripts, styles and fonts need no token. */
export function objectionTo(request: IncomingMessage, token: string): string | undefined {
  const { host = '', origin, upgrade } = request.headers;
  const url = urlOf(request);
  if (!LOOPBACK_HOST.test(host)) return 'Espalier answers only at 127.0.0.1 and localhost.';
  if (origin !== undefined && origin !== `http://${host}`) return 'Espalier answers only its own page.';
  if (upgrade === undefined && url.pathname.startsWith('/assets/')) return undefined;
  return isSameSecret(url.searchParams.get('token') ?? '', token)
    ? undefined
    : 'The token is missing or out of date. Use the whole address that "espalier serve" printed.';
}
