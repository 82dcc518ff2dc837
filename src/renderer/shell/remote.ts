import { create } from 'zustand';
import { Emitter, UserError } from '#core/common';
import type { Bridge, Service } from '#main/workbench/protocol.js';
import { createSocketBridge } from './socket-bridge.js';

const desktopBridge = (window as { espalier?: Bridge }).espalier;

export const isDesktop = desktopBridge !== undefined;

export const useConnection = create(() => ({ isConnected: true }));

const bridge = desktopBridge ?? createSocketBridge((isConnected) => useConnection.setState({ isConnected }));
const events = new Emitter<Record<string, unknown>>();
bridge.onEvent((name, payload) => events.emit(name, payload));

/** Events were missed while the connection was down: the cue to fetch state again. */
export function onReconnect(listener: () => void): () => void {
  return useConnection.subscribe((now, before) => {
    if (now.isConnected && !before.isConnected) listener();
  });
}

/** A service as the window sees it. A call that fails rejects with a `UserError`. */
export type Remote<Described> =
  Described extends Service<string, infer Methods, infer Events>
    ? {
        readonly [Name in keyof Methods]: Methods[Name] extends (...args: infer Args) => infer Result
          ? (...args: Args) => Promise<Awaited<Result>>
          : never;
      } & { readonly on: Emitter<Events>['on'] }
    : never;

/** `remote<typeof searchService>('search')`, with the service imported as a type. */
export function remote<Described extends { name: string }>(service: Described['name']): Remote<Described> {
  const on = (event: string, listener: (payload: unknown) => void): (() => void) =>
    events.on(`${service}.${event}`, listener);
  const call =
    (method: string) =>
    async (...args: unknown[]): Promise<unknown> => {
      const reply = await bridge.call(`${service}.${method}`, args);
      if (!reply.ok) throw new UserError(reply.error.template, reply.error.values);
      return reply.value;
    };
  return new Proxy({}, { get: (_, name) => (name === 'on' ? on : call(String(name))) }) as Remote<Described>;
}
