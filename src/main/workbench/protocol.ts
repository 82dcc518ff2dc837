import type { Message } from '../../core/message.js';

/** The answer to a call. An exception cannot cross to the window, so a failure travels as its message. */
export type Reply =
  { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly error: Message };

/** What a host gives the window. Methods and events are named `service.name`. */
export interface Bridge {
  call(method: string, args: unknown[]): Promise<Reply>;
  onEvent(listener: (event: string, payload: unknown) => void): void;
}
