import { UserError } from '#core/common';
import { WorkerLink } from '#main/workbench/worker-link.js';
import type { LearnCallbacks } from './protocol.js';
import type { LearnApi } from './suggestions.worker.js';

type Link = WorkerLink<LearnApi, LearnCallbacks>;

/** Long work, one piece at a time, each in a thread of its own that gives its memory back when it ends. */
export class LearnJob {
  #running: { link: Link; isCancelled: boolean } | undefined;

  /** The result of the work, or null when it was cancelled. */
  async run<Result>(
    work: (api: Link['api']) => Promise<Result>,
    progress: (share: number) => void,
  ): Promise<Result | null> {
    if (this.#running) throw new UserError('Wait for the work that is under way, or cancel it.');
    const running = {
      link: new WorkerLink<LearnApi, LearnCallbacks>('suggestions', { progress }),
      isCancelled: false,
    };
    this.#running = running;
    try {
      progress(0);
      return await work(running.link.api);
    } catch (error) {
      if (running.isCancelled) return null;
      throw error;
    } finally {
      this.#running = undefined;
      await running.link.stop();
    }
  }

  get isRunning(): boolean {
    return this.#running !== undefined;
  }

  async cancel(): Promise<void> {
    if (!this.#running) return;
    this.#running.isCancelled = true;
    await this.#running.link.stop();
  }
}
