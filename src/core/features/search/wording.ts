import { type Message, message } from '#core/common';

/** Puts phrases together in the reader's language. */
export class Wording {
  constructor(readonly say: (phrase: Message) => string) {}

  or(items: readonly string[]): string {
    return this.#join(items, (list, last) => message('{{list}} or {{last}}', { list, last }));
  }

  and(items: readonly string[]): string {
    return this.#join(items, (list, last) => message('{{list}} and {{last}}', { list, last }));
  }

  values(values: readonly string[]): string {
    return this.or(values.map((value) => this.say(message('“{{value}}”', { value }))));
  }

  is(subject: string, values: readonly string[], negate = false): string {
    const slots = { subject, values: this.values(values) };
    return this.say(
      negate ? message('{{subject}} is not {{values}}', slots) : message('{{subject}} is {{values}}', slots),
    );
  }

  #join(items: readonly string[], join: (list: string, last: string) => Message): string {
    return items.length < 2
      ? (items[0] ?? '')
      : this.say(join(items.slice(0, -1).join(', '), items.at(-1) ?? ''));
  }
}
