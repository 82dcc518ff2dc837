import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { FEATURE_SERVICES } from '#main/services.js';
import { Workbench } from '#main/workbench/workbench.js';
import { scratchFolder } from './scratch.js';

/** A real workbench on a store of its own, called as a window calls it. */
export class TestWorkbench {
  workbench: Workbench;

  constructor(readonly home = join(scratchFolder(), 'home')) {
    this.workbench = new Workbench(home, FEATURE_SERVICES);
    onTestFinished(() => this.workbench.close());
  }

  /** The method's answer; it throws the message of a failure. */
  async call(method: string, ...args: unknown[]) {
    const reply = await this.workbench.call(method, args);
    if (!reply.ok) throw new Error(reply.error.text);
    return reply.value as never as ReturnType<typeof JSON.parse>;
  }

  /** Opens a file, and waits until it is loaded or has been brought up to date. */
  async open(path: string) {
    const [document] = await this.workbench.documents.open([this.workbench.access.grant(path)]);
    await document.queue(async () => {});
    return document;
  }

  /** Runs commands on the sentence at a position, from 0. */
  async run(documentId: number, index: number, commands: string) {
    const { key, text } = await this.call('sentences.at', documentId, index);
    return this.call('editing.run', { documentId, key, text, selection: null }, commands);
  }

  async restart() {
    await this.workbench.close();
    this.workbench = new Workbench(this.home, FEATURE_SERVICES);
  }
}
