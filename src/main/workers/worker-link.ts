import { parentPort, Worker } from 'node:worker_threads';
import { type BirpcReturn, createBirpc } from 'birpc';
import { type Message, UserError } from '../../core/message.js';
import { unpackedPath } from '../installation.js';

const NO_TIMEOUT = -1;
/** Their garbage is copies of sound, which a small heap has collected sooner. */
const SOUND_WORKERS = ['align', 'refine'];

/** The error of a call that its worker did not live to answer. */
export class WorkerStopped extends UserError {}

/** A thread that starts on first use, and again after it has crashed or been stopped. */
export class WorkerLink<Api extends object, Callbacks extends object = object> {
  #running: { worker: Worker; rpc: BirpcReturn<Api, Callbacks> } | undefined;

  /** `name` is that of a NAME.worker.ts under this folder. `onCrash` is the cue to restore the worker's state. */
  constructor(
    private readonly name: string,
    private readonly callbacks: Callbacks,
    private readonly onCrash?: (error: unknown) => void,
  ) {}

  get api(): BirpcReturn<Api, Callbacks> {
    this.#running ??= this.#start();
    return this.#running.rpc;
  }

  /** Ends the thread in the middle of whatever it does. Calls under way fail with `WorkerStopped`. */
  async stop(): Promise<void> {
    const worker = this.#running?.worker;
    this.#running = undefined;
    await worker?.terminate();
  }

  #start(): { worker: Worker; rpc: BirpcReturn<Api, Callbacks> } {
    const worker = new Worker(unpackedPath('out', 'main', `${this.name}.worker.cjs`), {
      resourceLimits: SOUND_WORKERS.includes(this.name) ? { maxYoungGenerationSizeMb: 6 } : {},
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
      if (hasCrashed) this.onCrash?.(cause);
    });
    return { worker, rpc };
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
