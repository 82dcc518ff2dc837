import { Command, CommanderError } from 'commander';
import { description, version } from '../../../package.json';
import { UserError } from '../../core/message.js';
import { errorCode } from '../files/file-error.js';
import { EXIT_BAD_INPUT, tell } from './output.js';

/** Each file of commands/ is named after its subcommand, and adds it to the program. */
const registrars = import.meta.glob<(program: Command) => void>(['./commands/*.ts', '!**/*.test.ts'], {
  import: 'register',
});

async function run(args: string[]): Promise<void> {
  const program = new Command('espalier')
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError('(add --help to see the usage)');
  // A one-shot command loads no code but its own.
  const named = registrars[`./commands/${args[0]}.ts`];
  for (const load of named ? [named] : Object.values(registrars)) (await load())(program);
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
