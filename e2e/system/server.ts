import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { createBirpc } from 'birpc';
import { parse, stringify } from 'devalue';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { installedPath } from '#main/files/installation.js';

export const ESPALIER = [process.execPath, installedPath('bin', 'espalier.js')];

/** Starts `espalier serve`, and calls it over its socket as a window does. A call fails once it has died. */
export async function serve([program, ...args]: string[], home: string, paths: string[] = []) {
  const child = spawn(program, [...args, 'serve', '--no-open', ...paths], {
    env: { ...process.env, ESPALIER_HOME: home },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(child, 'exit');
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    await exited;
  };
  onTestFinished(() => stop());
  const [url] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  const socket = new WebSocket(url.replace('http', 'ws'));
  const rpc = createBirpc(
    { emit() {} },
    {
      post: (data) => socket.send(data),
      on: (listener) => socket.on('message', (data) => listener(data.toString())),
      serialize: stringify,
      deserialize: parse,
    },
  );
  socket.on('close', () => rpc.$close(new Error('died'))).on('error', () => {});
  await once(socket, 'open');

  const call = async (method: string, ...values: unknown[]) => {
    if (rpc.$closed) throw new Error('died');
    const reply = await rpc.call(method, values);
    if (!reply.ok) throw new Error(reply.error.text);
    return reply.value;
  };
  const summaries = async () => (await call('documents.list')).summaries;
  const loaded = async () => {
    while ((await summaries()).some(({ loadedFraction }) => loadedFraction !== null)) {
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    return summaries();
  };
  const run = async (documentId: number, index: number, commands: string) => {
    const { key, text } = await call('sentences.at', documentId, index);
    return call('editing.run', { documentId, key, text, selection: null }, commands);
  };
  return { url, call, summaries, loaded, run, stop };
}
