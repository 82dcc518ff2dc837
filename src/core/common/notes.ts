import { type Message, message } from './message.js';

const SHOWN_OF_A_KIND = 5;

/** The note that tells what a conversion dropped, if it dropped anything. */
export function droppedNotes(dropped: readonly string[]): Message[] {
  return dropped.length > 0 ? [message('Dropped: {{parts}}', { parts: dropped.join(', ') })] : [];
}

/** Gathers the notes of a conversion. A habit that a file has on every line is told a few times, then counted. */
export class Notes {
  readonly #kinds = new Map<string, { shown: Message[]; count: number }>();

  add(note: Message): void {
    const kind = this.#kinds.get(note.template) ?? { shown: [], count: 0 };
    this.#kinds.set(note.template, kind);
    if (kind.count++ < SHOWN_OF_A_KIND) kind.shown.push(note);
  }

  get all(): Message[] {
    return [...this.#kinds.values()].flatMap(({ shown, count }) =>
      count > shown.length
        ? [...shown, message('The same holds in {{more}} more places.', { more: count - shown.length })]
        : shown,
    );
  }
}
