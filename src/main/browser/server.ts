import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createBirpc } from 'birpc';
import { parse, stringify } from 'devalue';
import { type WebSocket, WebSocketServer } from 'ws';
import { UserError } from '#core/common';
import { errorCode } from '#main/files/file-error.js';
import { readPageFile } from '#main/files/page-files.js';
import type { Workbench } from '#main/workbench/workbench.js';
import { objectionTo, urlOf } from './gate.js';

const LOOPBACK = '127.0.0.1';

export interface BrowserHost {
  /** With its token. */
  readonly url: string;
  close(): void;
}

/** Gives the window and the workbench's API to a browser on this machine. Port 0 takes any free one. */
export async function serveWorkbench(workbench: Workbench, port: number): Promise<BrowserHost> {
  const token = randomBytes(24).toString('base64url');
  const sockets = new WebSocketServer({ noServer: true });
  const server = createServer((request, response) => void answer(request, response, token));
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (objectionTo(request, token)) socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    else sockets.handleUpgrade(request, socket, head, (client) => attend(client, workbench));
  });

  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const code = errorCode(error) ?? String(error);
    throw new UserError('Port {{port}} cannot be used ({{code}}). Choose another with --port.', {
      port,
      code,
    });
  }
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    close: () => {
      for (const client of sockets.clients) client.terminate();
      server.close();
      server.closeAllConnections();
    },
  };
}

async function answer(request: IncomingMessage, response: ServerResponse, token: string): Promise<void> {
  const objection = objectionTo(request, token);
  const file = objection ? undefined : await readPageFile(urlOf(request).pathname);
  if (file) response.writeHead(200, file.headers).end(file.body);
  else
    response
      .writeHead(objection ? 403 : 404, { 'content-type': 'text/plain' })
      .end(objection ?? 'Not found.');
}

function attend(client: WebSocket, workbench: Workbench): void {
  const window = createBirpc<{ emit(name: string, payload: unknown): void }, Pick<Workbench, 'call'>>(
    { call: (name, args) => workbench.call(name, args) },
    {
      post: (data: string) => client.send(data),
      on: (listener) => void client.on('message', (data: Buffer) => listener(data.toString())),
      serialize: (packet) => stringify(packet),
      deserialize: (data: string): unknown => parse(data),
      eventNames: ['emit'],
      onGeneralError: (error) => {
        console.error(error);
        return true;
      },
    },
  );
  client.on(
    'close',
    workbench.onEvent((name, payload) => void window.emit(name, payload)),
  );
  client.on('error', () => client.terminate());
}
