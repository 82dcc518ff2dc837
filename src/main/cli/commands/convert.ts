import type { Command } from 'commander';
import { exportText } from '../../../core/formats/registry.js';
import { encodeText, UTF8 } from '../../files/text-file.js';
import { readTreebankFile } from '../../files/treebank-file.js';
import { tell, writeResult } from '../output.js';

interface Options {
  readonly to: string;
  readonly output?: string;
  readonly monochrome?: boolean;
}

export function register(program: Command): void {
  program
    .command('convert')
    .description('convert a treebank to another format, and say what that drops')
    .argument('<in>', 'a file, or - for standard input')
    .requiredOption('--to <format>', 'the format to write')
    .option('-o, --output <out>', 'write to this file')
    .option('--monochrome', 'svg, tikz: no colour')
    .action(convert);
}

async function convert(path: string, options: Options): Promise<void> {
  const { treebank, file } = await readTreebankFile(path);
  const { output, dropped, notes } = exportText(treebank, options.to, options);
  await writeResult(encodeText([output], options.to === 'conllu' ? file.encoding : UTF8), options.output);
  for (const note of [...file.notes, ...notes]) tell(note.text);
  if (dropped.length > 0) tell(`Dropped: ${dropped.join(', ')}`);
}
