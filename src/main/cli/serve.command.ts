import { type Command, InvalidArgumentError } from 'commander';
import type { ServeOptions } from '#main/browser/run.js';

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

export function register(program: Command): void {
  program
    .command('serve')
    .description('open the workbench in a browser, and print its address')
    .argument('[paths...]', 'treebank files, or folders of them')
    .option('--port <number>', 'the port on 127.0.0.1; 0 takes a free one', parsePort, 0)
    .option('--no-open', 'do not start a browser')
    .action(async (paths: string[], options: ServeOptions) => {
      const { runBrowserHost } = await import('#main/browser/run.js');
      await runBrowserHost(paths, options);
    });
}
