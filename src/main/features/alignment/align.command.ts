import { type Command, Option } from 'commander';
import { SPEECH_LANGUAGES } from '#core/features/speech';
import { align } from './command/align.js';

export function register(program: Command): void {
  program
    .command('align')
    .description('find the times of the words of a transcript in a recording')
    .argument(
      '<audio>',
      'a WAV, MP3, FLAC or Ogg file; or a .TextGrid or .eaf file whose times are to be imported',
    )
    .argument('<transcript>', 'a treebank, plain text, a TextGrid or an .eaf file, or - for standard input')
    .option('--lang <code>', 'en or fr; any other language needs --pronunciations', 'en')
    .addOption(
      new Option('--to <format>', 'the format to write; by default conllu, or the one that -o names').choices(
        ['conllu', 'textgrid', 'eaf'],
      ),
    )
    .option('-o, --output <out>', 'write to this file')
    .option('--sentence <id>', 'align only the sentence with this id')
    .option('--pronunciations <file>', 'lines of a word and its IPA or phones')
    .addOption(
      new Option('--model <code>', 'the model that stands in for another language').choices(SPEECH_LANGUAGES),
    )
    .option('--report <file>', "write each word's times, confidence and doubts as JSON, worst first")
    .option('--keep-times', 'only score the times that the transcript has')
    .option('--from <format>', 'the format of the transcript, where its content does not show it')
    .option('--encoding <name>', 'the encoding of the transcript, such as windows-1252')
    .option('--output-encoding <name>', 'the encoding of the output, such as utf-16')
    .option('--tier <name>', 'the tier of a TextGrid or .eaf file that holds the words')
    .option('--short', "write Praat's short form")
    .action(align);
}
