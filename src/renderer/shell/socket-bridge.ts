import { type BirpcReturn, createBirpc } from 'birpc';
import { parse, stringify } from 'devalue';
import { message } from '#core/common';
import type { Bridge, Reply } from '#main/workbench/protocol.js';

const RETRY_MS = 1000;
const NO_TIMEOUT = -1;
const DISCONNECTED: Reply = {
  ok: false,
  error: message('The connection to Espalier is down, so this could not be confirmed.'),
};

type Server = BirpcReturn<Pick<Bridge, 'call'>, object>;

/** The bridge of the browser host. It reconnects by itself; meanwhile calls fail rather than pile up. */
export function createSocketBridge(onStatus: (isConnected: boolean) => void): Bridge {
  const listeners: Parameters<Bridge['onEvent']>[0][] = [];
  const emit = (event: string, payload: unknown): void =>
    listeners.forEach((listener) => listener(event, payload));

  const connect = (): Promise<Server | null> =>
    new Promise((resolve) => {
      const socket = new WebSocket(`ws://${location.host}/api${location.search}`);
      const rpc: Server = createBirpc(
        { emit },
        {
          post: (data: string) => socket.send(data),
          on: (listener) => socket.addEventListener('message', ({ data }) => listener(data)),
          serialize: (packet) => stringify(packet),
          deserialize: (data: string): unknown => parse(data),
          timeout: NO_TIMEOUT,
        },
      );
      socket.addEventListener('open', () => {
        resolve(rpc);
        onStatus(true);
      });
      socket.addEventListener('close', () => {
        resolve(null);
        rpc.$close();
        onStatus(false);
        setTimeout(() => {
          server = connect();
        }, RETRY_MS);
      });
    });
  let server = connect();

  return {
    call: async (method, args) => {
      const rpc = await server;
      try {
        return rpc ? await rpc.call(method, args) : DISCONNECTED;
      } catch (error) {
        if (rpc?.$closed) return DISCONNECTED;
        throw error;
      }
    },
    onEvent: (listener) => void listeners.push(listener),
  };
}
