export type MessageValues = Readonly<Record<string, string | number>>;

/** Words for the user. The English template is also the key under which the window looks for a translation. */
export interface Message {
  readonly text: string;
  readonly template: string;
  readonly values: MessageValues;
}

/** Replaces each `{{name}}` once, so that braces in a value stay text. */
export function fillTemplate(template: string, values: MessageValues): string {
  return template.replace(/\{\{(\w+)\}\}/g, (slot, name: string) => String(values[name] ?? slot));
}

export function message(template: string, values: MessageValues = {}): Message {
  return { text: fillTemplate(template, values), template, values };
}

/** A failure that the user can mend, such as bad input or a full disk. Any other exception is a bug. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
  readonly detail: Message;

  constructor(template: string, values: MessageValues = {}) {
    super(fillTemplate(template, values));
    this.detail = message(template, values);
  }
}

/** The value of a request that was understood and turned down. Nothing has changed. */
export interface Refusal {
  readonly ok: false;
  readonly reason: Message;
}

export function refuse(template: string, values: MessageValues = {}): Refusal {
  return { ok: false, reason: message(template, values) };
}

/** What went wrong in a library or the system, in its own words. An error such as `fetch failed` only wraps its cause. */
export function causeOf(error: unknown): string {
  return error instanceof Error ? (error.cause ? causeOf(error.cause) : error.message) : String(error);
}
