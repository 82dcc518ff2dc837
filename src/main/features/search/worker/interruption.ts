class Interrupted extends Error {}

const TICKS_PER_LOOK = 1 << 12;
/** A call that has run for less is left to finish. */
const PATIENCE_MS = 150;

/**
 * Lets the main thread break into a call that is stuck in one sentence, where no message can reach it.
 * The main thread raises a shared counter, and gives each call the counter's value when it was sent.
 */
export class Interruption {
  #ticket: number | undefined;
  #startMs = 0;
  #ticks = 0;

  constructor(private readonly counter: Int32Array) {}

  readonly check = (): void => {
    if (++this.#ticks < TICKS_PER_LOOK) return;
    this.#ticks = 0;
    const isWanted = this.#ticket !== undefined && Atomics.load(this.counter, 0) !== this.#ticket;
    if (isWanted && performance.now() - this.#startMs > PATIENCE_MS) throw new Interrupted();
  };

  /** Null when the work was interrupted. */
  run<Result>(ticket: number, work: () => Result): Result | null {
    [this.#ticket, this.#startMs] = [ticket, performance.now()];
    try {
      return work();
    } catch (error) {
      if (error instanceof Interrupted) return null;
      throw error;
    } finally {
      this.#ticket = undefined;
    }
  }
}
