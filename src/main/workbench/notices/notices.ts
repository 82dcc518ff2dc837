import { Emitter, type Message, message, UserError } from '#core/common';
import type { Store } from '#main/store/store.js';

/** What the user must be told when no call is waiting. It is kept until a window takes it. */
export class Notices extends Emitter<{ posted: null }> {
  readonly #waiting: Message[] = [];

  constructor(private readonly store: Store) {
    super();
  }

  post(text: Message): void {
    this.#waiting.push(text);
    this.emit('posted', null);
  }

  /** For the failure of background work: `work.catch(notices.postError)`. */
  readonly postError = (error: unknown): void => this.post(this.describe(error));

  take(): Message[] {
    return this.#waiting.splice(0);
  }

  describe(error: unknown): Message {
    const explained = this.store.explain(error);
    if (explained instanceof UserError) return explained.detail;
    console.error(error);
    return message('Something went wrong inside Espalier: {{error}}', { error: String(error) });
  }
}
