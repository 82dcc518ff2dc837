import { type Command, Option } from 'commander';
import {
  clusterReport,
  countReport,
  findSlip,
  hitReport,
  indexTexts,
  JSON_WRITER,
  parseQuery,
  type Report,
  Search,
  type Segment,
  sentenceReport,
  textWriter,
  TSV_WRITER,
  Vocabularies,
} from '#core/features/search';
import { findTreebanks } from '#main/files/find-treebanks.js';
import { openTreebankFile } from '#main/files/treebank-file.js';
import { tell, writeResult } from '#main/terminal/output.js';
import { pointAt, reading, tellDoubts } from './command/query-input.js';

interface Options {
  readonly count?: boolean;
  readonly tsv?: boolean;
  readonly json?: boolean;
  readonly conllu?: boolean;
  readonly cluster?: string[];
  readonly enhanced?: boolean;
  readonly output?: string;
}

const FORMS = ['count', 'tsv', 'json', 'conllu'];

export function register(program: Command): void {
  const form = (name: string, description: string): Option =>
    new Option(`--${name}`, description).conflicts(FORMS.filter((other) => other !== name));
  const collect = (key: string, keys: string[] = []): string[] => [...keys, key];
  program
    .command('search')
    .description('find a sequence of words or a tree pattern, and print a concordance')
    .argument(
      '<query>',
      `a sequence such as 'ADJ+NOUN', or a Grew request such as 'pattern { V -[obj]-> O }'`,
    )
    .argument('<path...>', 'treebanks or folders of them; - is standard input')
    .addOption(form('count', 'print the number of hits'))
    .addOption(form('tsv', 'print tab-separated values'))
    .addOption(form('json', 'print JSON'))
    .addOption(form('conllu', 'print the sentences that have a hit').conflicts('cluster'))
    .option('--cluster <key>', 'count the hits by a key such as X.lemma; repeat it for a second', collect)
    .option('--enhanced', 'search the edges of DEPS and empty nodes too')
    .option('-o, --output <out>', 'write to this file')
    .action((query: string, paths: string[], options: Options) =>
      writeResult(results(query, paths, options), options.output),
    );
}

/** Files are indexed and searched a batch at a time, so that memory holds little more than their vocabulary. */
async function* results(source: string, paths: string[], options: Options): AsyncGenerator<string> {
  const query = reading('query', () => parseQuery(source, options));
  tellDoubts(query);
  const vocabularies = new Vocabularies('onDemand');
  const search = reading('cluster key', () => new Search(vocabularies, query, { keys: options.cluster }));
  const files = await findTreebanks(paths);
  const report = chooseReport(options, files.length > 1);
  for (const file of files) {
    const treebank = await openTreebankFile(file, { guesses: 'repair' });
    const { columns } = treebank;
    let number = 0;
    let segment: Segment | undefined;
    for await (const batch of treebank.batches) {
      const texts = batch.map(({ text }) => text);
      segment = indexTexts(vocabularies, texts, columns, segment);
      search.load(segment);
      const pieces = texts.map((text, sentence) =>
        report.take({ search, sentence, file, number: ++number, columns, text: () => text }),
      );
      yield pieces.join('');
    }
    for (const note of treebank.notes) tell(files.length > 1 ? `${file}: ${note.text}` : note.text);
  }
  const slip = findSlip(query, [vocabularies]);
  if (slip) throw pointAt(slip, 'query');
  yield report.end();
}

function chooseReport({ cluster, count, conllu, tsv, json }: Options, namesFiles: boolean): Report {
  const writer = tsv ? TSV_WRITER : json ? JSON_WRITER : textWriter(namesFiles);
  if (cluster) return clusterReport(writer, cluster);
  return count ? countReport() : conllu ? sentenceReport() : hitReport(writer);
}
