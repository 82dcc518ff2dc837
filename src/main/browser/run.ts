import openInBrowser from 'open';
import { homeFolder } from '#main/files/installation.js';
import { FEATURE_SERVICES } from '#main/services.js';
import { tell, writeResult } from '#main/terminal/output.js';
import { Workbench } from '#main/workbench/workbench.js';
import chooserService from './chooser-service.js';
import { serveWorkbench } from './server.js';

export interface ServeOptions {
  readonly port: number;
  readonly open: boolean;
}

/** Serves the workbench until the process is told to stop. */
export async function runBrowserHost(paths: readonly string[], { port, open }: ServeOptions): Promise<void> {
  const workbench = new Workbench(homeFolder(), [...FEATURE_SERVICES, chooserService]);
  try {
    await workbench.open(paths);
    const host = await serveWorkbench(workbench, port);
    const stopped = new Promise((resolve) => {
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
    });
    process.on('unhandledRejection', workbench.notices.postError);
    await writeResult(`${host.url}\n`);
    tell('Espalier is running at that address. Press Ctrl+C to stop; unsaved edits are kept.');
    // Where no browser can be started, the printed address is all that is needed.
    if (open) openInBrowser(host.url).catch(() => undefined);
    await stopped;
    host.close();
  } finally {
    await workbench.close();
  }
  process.exit();
}
