import { basename } from 'node:path';
import { Command, CommanderError } from 'commander';
import { UserError } from '#core/common';
import { errorCode } from '#main/files/file-error.js';
import { EXIT_BAD_INPUT, tell } from '#main/terminal/output.js';
import { description, version } from '#package.json';

/** A NAME.command.ts, here or in a feature, adds the subcommand NAME to the program. */
const registrars = new Map(
  Object.entries(
    import.meta.glob<(program: Command) => void>(['./*.command.ts', '../features/*/*.command.ts'], {
      import: 'register',
    }),
  )
    .map(([path, load]) => [basename(path, '.command.ts'), load] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1)),
);

async function run(args: string[]): Promise<void> {
  const program = new Command('espalier')
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError('(add --help to see the usage)');
  // A one-shot command loads no code but its own.
  const named = registrars.get(args[0] ?? '');
  for (const load of named ? [named] : registrars.values()) (await load())(program);
  program
    .usage('[paths...] | <command> [options]')
    .argument('[paths...]', 'treebank files, or folders of them, to open in the window')
    .helpCommand(true)
    .action(async (paths: string[]) => (await import('./open-window.js')).openWindow(paths));
  await program.parseAsync(args, { from: 'user' });
}

process.stdout.on('error', (error: Error) => {
  // The reader, such as `head`, has seen enough.
  if (errorCode(error) === 'EPIPE') process.exit();
  tell(`espalier: cannot write the result: ${error.message}`);
  process.exit(EXIT_BAD_INPUT);
});

// A message that nobody reads is no reason to stop the work.
process.stderr.on('error', () => undefined);

run(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof UserError) tell(`espalier: ${error.message}`);
  else if (!(error instanceof CommanderError)) console.error(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
});
