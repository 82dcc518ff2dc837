// A thread that is terminated inside SQLite's binding aborts the whole process. These two halves keep that from happening.
import { setTimeout } from 'node:timers/promises';
import { type Worker, workerData } from 'node:worker_threads';

const [DEPTH, IS_STOPPING] = [0, 1];

/** It goes to a new thread as its `workerData`. */
export interface StopGate {
  readonly stopGate: Int32Array;
}

const own = (workerData as Partial<StopGate> | null)?.stopGate;

export function newStopGate(): StopGate {
  return { stopGate: new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT)) };
}

/** Does work in the binding. A thread that is being stopped waits here for its end instead. */
export function inSqlite<Result>(work: () => Result): Result {
  if (!own) return work();
  if (Atomics.add(own, DEPTH, 1) === 0 && Atomics.load(own, IS_STOPPING)) {
    Atomics.store(own, DEPTH, 0);
    Atomics.wait(own, IS_STOPPING, 1);
  }
  try {
    return work();
  } finally {
    Atomics.sub(own, DEPTH, 1);
  }
}

/** Ends a thread as soon as it is outside the binding. */
export async function terminateSafely(worker: Worker, { stopGate }: StopGate): Promise<void> {
  Atomics.store(stopGate, IS_STOPPING, 1);
  while (Atomics.load(stopGate, DEPTH) > 0 && worker.threadId >= 0) await setTimeout(1);
  await worker.terminate();
}
