import { type Command, InvalidArgumentError, Option } from 'commander';
import { TIER_ROLES } from '#core/formats';
import { DIRECTIONS, ENHANCED_VIEWS, LAYOUTS, readLayers, readRows } from '#core/layout';
import { withTextOptions } from '#main/terminal/text-options.js';
import { convert } from './command/convert.js';
import { withRole } from './command/tiers.js';

function positiveInteger(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number, 1 or more.');
}

export function register(program: Command): void {
  const command = program
    .command('convert')
    .description('convert a treebank to another format, and say what that drops')
    .argument('<in>', 'a file, a folder of brat documents, or - for standard input')
    .requiredOption(
      '--to <format>',
      'conllu, conllx, cg3, brat, sd, brackets, text, json, textgrid, eaf, svg or tikz',
    )
    .option('--from <format>', 'the format of the input, where its content does not show it')
    .option('-o, --output <out>', 'write to this file, or for brat to this folder')
    .option('--sentence <id>', 'convert only the sentence with this id')
    .option('--encoding <name>', 'the encoding of the input, such as windows-1250')
    .option('--output-encoding <name>', 'the encoding of the output, instead of UTF-8')
    .option('--retag-aux', 'make AUX of each VERB whose relation is aux')
    .option('--normalize-features <list>', "keep only the features that UD's feats.json allows")
    .option('--lang <code>', 'the language to take from that list, and that of a plain text')
    .optionsGroup('text:');
  withTextOptions(command)
    .optionsGroup('brat:')
    .option('--sents-per-doc <n>', 'so many sentences in each document', positiveInteger)
    .option('--no-root', 'write no ROOT nodes')
    .option('--features', 'write features as attributes')
    .option('--lemmas', 'write lemmas and XPOS as notes')
    .option('--force', 'replace documents in the folder even if someone has changed them')
    .option('--ref <file>', "the source, into which brat's changes are merged")
    .option('--no-ref', 'build the sentences from brat alone')
    .addOption(
      new Option('--prefer <side>', 'settle every conflict for this side').choices(['source', 'brat']),
    )
    .optionsGroup('ELAN, Praat, FLEx and Toolbox:')
    .option('--tier <name>', 'the tier that holds the transcript')
    .option(
      '--role <tier=role>',
      `what to take a tier for: ${TIER_ROLES.join(', ')}; may be repeated`,
      withRole,
    )
    .addOption(
      new Option('--list-tiers', 'list the tiers with their roles, and convert nothing').implies({
        to: 'conllu',
      }),
    )
    .option('--short', "write Praat's short form")
    .optionsGroup('svg and tikz:')
    .option('--monochrome', 'use no colour')
    .option('--rows <list>', 'what stands under each form, such as lemma,upos,misc:Gloss', readRows)
    .option(
      '--layers <list>',
      'what to draw of mentions,expressions,names,glosses; or all, or none',
      readLayers,
    )
    .addOption(new Option('--enhanced <edges>', 'the enhanced edges to draw').choices(ENHANCED_VIEWS))
    .addOption(new Option('--direction <direction>', 'the direction of the text').choices(DIRECTIONS))
    .addOption(new Option('--layout <layout>', 'svg: the shape of the tree').choices(LAYOUTS))
    .option('--wrap <px>', 'svg: break lines at this width', positiveInteger)
    .action(convert);
}
