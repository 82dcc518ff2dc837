import type { Command as Program } from 'commander';
import {
  type Command,
  COMMAND_KINDS,
  formatCommand,
  parseCommands,
  quoteIfNeeded,
  runCommands,
  usageOf,
} from '#core/commands';
import { UserError } from '#core/common';
import { Treebank } from '#core/conllu';
import type { Edit } from '#core/edits';
import { diskStamp } from '#main/files/disk-stamp.js';
import { findProjectLayers } from '#main/files/project.js';
import { STANDARD_INPUT } from '#main/files/text-file.js';
import { treebankBytes } from '#main/files/treebank-bytes.js';
import { type FileSentence, isSavable, openForEditing, openTreebankFile } from '#main/files/treebank-file.js';
import { writeBratBack } from '#main/terminal/brat-output.js';
import { findSentence } from '#main/terminal/find-sentence.js';
import { EXIT_FINDINGS, tell, writeResult } from '#main/terminal/output.js';

interface Options {
  readonly sentence?: string;
  readonly inPlace?: boolean;
  readonly output?: string;
}

export function register(program: Program): void {
  const usages = COMMAND_KINDS.map((kind) => `  ${usageOf(kind)}`).join('\n');
  program
    .command('edit')
    .description('run commands on a treebank, and write the whole file')
    .argument('<file>', 'a treebank, or - for standard input')
    .argument('<command...>', `such as 'attach 5 to 3 as obj'; all are carried out, or none`)
    .option(
      '--sentence <id>',
      'start at the sentence with this sent_id, or else this number, instead of the first',
    )
    .option('--in-place', 'change the file itself')
    .option('-o, --output <out>', 'write to this file')
    .addHelpText('after', `\nCommands (without an ID, the word chosen by select):\n${usages}`)
    .action(edit);
}

async function edit(path: string, args: string[], options: Options): Promise<void> {
  if (options.inPlace && (path === STANDARD_INPUT || options.output !== undefined)) {
    throw new UserError('--in-place needs a file, and cannot go with --output.');
  }
  const commands = readCommands(args);
  const stamp = options.inPlace ? await diskStamp(path) : null;
  const file = await (options.inPlace ? openForEditing(path) : openTreebankFile(path));
  if (options.inPlace && !isSavable(file.format) && file.format !== 'brat') {
    throw new UserError(
      '{{path}} cannot be written back as {{format}}. Leave out --in-place to get CoNLL-U.',
      {
        path,
        format: file.format,
      },
    );
  }
  const sentences: FileSentence[] = [];
  for await (const batch of file.batches) for (const sentence of batch) sentences.push(sentence);
  for (const note of file.notes) tell(note.text);

  const treebank = new Treebank(
    sentences.map(({ text }) => text),
    file.header,
  );
  const { layers, warning } = findProjectLayers(path);
  const result = runCommands(treebank, commands, {
    index: findSentence(treebank, options.sentence, path),
    layers,
  });
  for (const { text } of [warning ?? [], result.ok ? result.warnings : []].flat())
    tell(`espalier: warning: ${text}`);
  if (!result.ok) {
    tell(`espalier: ${result.command ? `${formatCommand(result.command)}: ` : ''}${result.reason.text}`);
    process.exitCode = EXIT_FINDINGS;
  } else if (!options.inPlace || result.edit.length > 0) {
    applyKeepingOrigins(sentences, result.edit);
    if (options.inPlace && file.format === 'brat') return writeBratBack(path, sentences, stamp);
    await writeResult(treebankBytes(file, sentences), options.inPlace ? path : options.output);
  }
}

/** Each argument is a command. Failing that, they are the words of one: `attach 5 to 3` needs no quotes. */
function readCommands(args: readonly string[]): Command[] {
  const each = args.map(parseCommands);
  const refusal = each.find((parsed) => !parsed.ok);
  if (!refusal) return each.flatMap((parsed) => (parsed.ok ? parsed.commands : []));
  const isWordByWord = !/\s/.test(args[0] ?? '');
  const whole = isWordByWord ? parseCommands(args.map(quoteIfNeeded).join(' ')) : refusal;
  if (whole.ok) return whole.commands;
  throw new UserError(whole.reason.template, whole.reason.values);
}

function applyKeepingOrigins(sentences: FileSentence[], changes: Edit): void {
  for (const { index, before, after } of changes) {
    if (after === null) sentences.splice(index, 1);
    else if (before === null) sentences.splice(index, 0, { text: after });
    else sentences[index] = { ...sentences[index], text: after };
  }
}
