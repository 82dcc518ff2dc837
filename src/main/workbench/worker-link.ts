import { parentPort, type ResourceLimits, Worker } from 'node:worker_threads';
import { type BirpcReturn, createBirpc } from 'birpc';
import { type Message, UserError } from '#core/common';
import { unpackedPath } from '#main/files/installation.js';
import { newStopGate, type StopGate, terminateSafely } from '#main/store/stop-gate.js';

const NO_TIMEOUT = -1;

/** The error of a call that its worker did not live to answer. */
export class WorkerStopped extends UserError {}

interface LinkOptions {
  /** The cue to restore the worker's state. */
  readonly onCrash?: (error: unknown) => void;
  readonly resourceLimits?: ResourceLimits;
}

interface Running<Api extends object, Callbacks extends object> {
  readonly worker: Worker;
  readonly gate: StopGate;
  readonly rpc: BirpcReturn<Api, Callbacks>;
}

/** A thread that starts on first use, and again after it has crashed or been stopped. */
export class WorkerLink<Api extends object, Callbacks extends object = object> {
  #running: Running<Api, Callbacks> | undefined;

  /** `name` is that of a feature's NAME.worker.ts. */
  constructor(
    private readonly name: string,
    private readonly callbacks: Callbacks,
    private readonly options: LinkOptions = {},
  ) {}

  get api(): BirpcReturn<Api, Callbacks> {
    this.#running ??= this.#start();
    return this.#running.rpc;
  }

  /** Ends the thread in the middle of whatever it does. Calls under way fail with `WorkerStopped`. */
  async stop(): Promise<void> {
    const running = this.#running;
    this.#running = undefined;
    if (running) await terminateSafely(running.worker, running.gate);
  }

  #start(): Running<Api, Callbacks> {
    const gate = newStopGate();
    const worker = new Worker(unpackedPath('out', 'main', `${this.name}.worker.cjs`), {
      workerData: gate,
      resourceLimits: this.options.resourceLimits,
    });
    const rpc = connect<Api, Callbacks>(worker, this.callbacks);
    let cause: unknown;
    worker.on('error', (error: unknown) => (cause = error));
    worker.on('exit', () => {
      const hasCrashed = this.#running?.worker === worker;
      if (hasCrashed) this.#running = undefined;
      if (hasCrashed && cause) console.error(cause);
      rpc.$close(
        new WorkerStopped('The {{name}} worker stopped before it had finished.', { name: this.name }),
      );
      if (hasCrashed) this.options.onCrash?.(cause);
    });
    return { worker, gate, rpc };
  }
}

/** In a worker: answers the calls of its `WorkerLink`, and returns that link's callbacks. */
export function serveParent<Callbacks extends object = object>(api: object): BirpcReturn<Callbacks, object> {
  if (!parentPort) throw new Error('serveParent needs a worker thread');
  return connect<Callbacks, object>(parentPort, api);
}

interface Port {
  postMessage(value: unknown): void;
  on(event: 'message', listener: (value: unknown) => void): unknown;
}

/** A birpc packet. Cloning would strip a `UserError` in `e` of its class, so it travels as its message. */
interface Packet {
  e?: unknown;
  userError?: Message;
}

function connect<Remote extends object, Local extends object>(
  port: Port,
  local: Local,
): BirpcReturn<Remote, Local> {
  return createBirpc<Remote, Local>(local, {
    post: (packet) => port.postMessage(packet),
    on: (listener) => void port.on('message', listener),
    serialize: (packet: Packet) =>
      packet.e instanceof UserError ? { ...packet, userError: packet.e.detail } : packet,
    deserialize: ({ userError, ...packet }: Packet) =>
      userError ? { ...packet, e: new UserError(userError.template, userError.values) } : packet,
    timeout: NO_TIMEOUT,
  });
}
