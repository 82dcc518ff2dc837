import { type Command as Program, InvalidArgumentError } from 'commander';
import { UserError } from '#core/common';
import { MARKER_SIZE } from '#core/merge';
import { EXIT_FINDINGS, tell, writeResult } from '#main/terminal/output.js';
import { installMergeDriver } from './merge-driver.js';
import { mergeFiles } from './merge-files.js';

interface Options {
  readonly output?: string;
  readonly install?: boolean;
  readonly markerSize?: number;
  readonly name?: string;
}

export function register(program: Program): void {
  program
    .command('merge')
    .description('merge two versions of a treebank word by word; conflicts get markers and status 1')
    .usage('<base> <ours> <theirs> [options] | --install')
    .argument('[files...]', 'the version that both come from, ours, and theirs')
    .option('-o, --output <out>', 'write to this file, which may be one of the three')
    .option('--marker-size <n>', `the length of conflict markers (default: ${MARKER_SIZE})`, readMarkerSize)
    .option('--name <path>', 'what to call the file in messages')
    .option('--install', 'make git merge the treebanks of this repository in this way')
    .action((paths: string[], options: Options) =>
      options.install ? install(paths) : merge(paths, options),
    );
}

/** Shorter markers could not be told from text when the file is read again. */
function readMarkerSize(value: string): number {
  if (!/^\d{1,3}$/.test(value)) throw new InvalidArgumentError('It must be a whole number below 1000.');
  return Math.max(MARKER_SIZE, Number(value));
}

async function install(paths: readonly string[]): Promise<void> {
  if (paths.length > 0) throw new UserError('--install takes no files. Run it inside the repository.');
  await installMergeDriver(process.cwd());
  tell('In this clone, git now merges *.conllu and *.conllup with Espalier.');
}

async function merge(paths: readonly string[], options: Options): Promise<void> {
  const [basePath, ourPath, theirPath, ...more] = paths;
  if (basePath === undefined || ourPath === undefined || theirPath === undefined || more.length > 0) {
    throw new UserError('merge takes three files: BASE OURS THEIRS.');
  }
  const { chunks, conflicts, notes } = await mergeFiles(
    { base: basePath, ours: ourPath, theirs: theirPath },
    options,
  );
  for (const note of notes) tell(note);
  await writeResult(chunks, options.output);

  if (conflicts.length > 0) process.exitCode = EXIT_FINDINGS;
  for (const { sentence, message } of conflicts) {
    tell(
      `${options.name ?? ourPath}: conflict in sentence ${sentence.id ?? sentence.position + 1}: ${message.text}`,
    );
  }
}
