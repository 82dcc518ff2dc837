import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { UserError } from '#core/common';
import { countLineEnds, sentenceIdOf } from '#core/conllu';
import {
  diffHunk,
  indexTexts,
  parseRules,
  Rewriter,
  Search,
  type Segment,
  Vocabularies,
} from '#core/features/search';
import type { ProjectLayers } from '#core/model';
import { diskStamp } from '#main/files/disk-stamp.js';
import { findTreebanks } from '#main/files/find-treebanks.js';
import { findProjectLayers } from '#main/files/project.js';
import { encodeText, readTextFile, STANDARD_INPUT } from '#main/files/text-file.js';
import {
  type FileSentence,
  isSavable,
  openForEditing,
  openTreebankFile,
  type TreebankFile,
  writeFileSentences,
} from '#main/files/treebank-file.js';
import { writeBratBack } from '#main/terminal/brat-output.js';
import { EXIT_FINDINGS, tell, writeResult } from '#main/terminal/output.js';
import { reading, tellDoubts } from './command/query-input.js';

interface Options {
  readonly inPlace?: boolean;
  readonly enhanced?: boolean;
  readonly output?: string;
}

interface Outcome {
  readonly path: string;
  readonly file: TreebankFile;
  readonly stamp: string | null;
  readonly sentences: FileSentence[];
  readonly layers: ProjectLayers;
  readonly hunks: string[];
  appliedCount: number;
  refusedCount: number;
}

const SENTENCES_PER_CHUNK = 500;

export function register(program: Command): void {
  program
    .command('rewrite')
    .description('apply Grew rules to treebanks, and print a diff')
    .argument(
      '<rules>',
      `a file of rules, or the rule itself: 'pattern { X [lemma=ok] } commands { X.upos = INTJ }'`,
    )
    .argument('<path...>', 'treebanks or folders of them; - is standard input')
    .option('--in-place', 'change the files themselves; none is changed if a hit is refused')
    .option('--enhanced', 'match the edges of DEPS and empty nodes too')
    .option('-o, --output <out>', 'write the diff to this file')
    .action(rewrite);
}

async function rewrite(rules: string, paths: string[], options: Options): Promise<void> {
  if (options.inPlace && (paths.includes(STANDARD_INPUT) || options.output !== undefined)) {
    throw new UserError('--in-place needs a file, and cannot go with --output.');
  }
  const isInline = rules.includes('{') && !existsSync(rules);
  const source = isInline ? rules : (await readTextFile(rules)).text;
  const rewriter = new Rewriter(
    reading(isInline ? 'rule' : rules, () => parseRules(source)),
    options,
  );
  rewriter.queries.forEach(tellDoubts);
  const outcomes: Outcome[] = [];
  for (const path of new Set(await findTreebanks(paths)))
    outcomes.push(await rewriteFile(rewriter, path, options));

  const sum = (count: (outcome: Outcome) => number): number =>
    outcomes.reduce((total, one) => total + count(one), 0);
  const refusedCount = sum((one) => one.refusedCount);
  const changed = outcomes.filter(({ hunks }) => hunks.length > 0);
  if (refusedCount > 0) process.exitCode = EXIT_FINDINGS;
  if (!options.inPlace)
    await writeResult(
      changed.map(({ path, hunks }) => `--- ${path}\n+++ ${path}\n${hunks.join('')}`),
      options.output,
    );
  else if (refusedCount > 0) return tell(`Hits refused: ${refusedCount}. No file was changed.`);
  else for (const outcome of changed) await writeBack(outcome);
  const refused = refusedCount > 0 ? `, refused: ${refusedCount}` : '';
  tell(
    `Hits rewritten: ${sum((one) => one.appliedCount)}${refused}. Sentences changed: ${sum((one) => one.hunks.length)}.`,
  );
}

async function rewriteFile(rewriter: Rewriter, path: string, { inPlace }: Options): Promise<Outcome> {
  const stamp = inPlace ? await diskStamp(path) : null;
  const file = await (inPlace ? openForEditing(path) : openTreebankFile(path));
  if (inPlace && !isSavable(file.format) && file.format !== 'brat') {
    throw new UserError('{{path}} cannot be written back as {{format}}. Convert it to CoNLL-U first.', {
      path,
      format: file.format,
    });
  }
  const { layers, warning } = findProjectLayers(path);
  if (warning) tell(`warning: ${warning.text}`);
  const outcome: Outcome = {
    layers,
    path,
    file,
    stamp,
    sentences: [],
    hunks: [],
    appliedCount: 0,
    refusedCount: 0,
  };
  const vocabularies = new Vocabularies('onDemand');
  const searches = rewriter.queries.map((query) => new Search(vocabularies, query));
  let line = 1 + countLineEnds(file.header);
  let segment: Segment | undefined;
  for await (const batch of file.batches) {
    segment = indexTexts(
      vocabularies,
      batch.map(({ text }) => text),
      file.columns,
      segment,
    );
    for (const search of searches) search.load(segment);
    batch.forEach((sentence, place) => {
      const touching = searches.find((search) => search.hasHit(place));
      const text = touching
        ? rewriteSentence(rewriter, outcome, sentence.text, line, touching.entityDeclarationAt(place))
        : sentence.text;
      if (inPlace) outcome.sentences.push({ ...sentence, text });
      line += countLineEnds(text);
    });
  }
  for (const note of file.notes) tell(`${path}: ${note.text}`);
  return outcome;
}

function rewriteSentence(
  rewriter: Rewriter,
  outcome: Outcome,
  before: string,
  line: number,
  entityDeclaration: string | undefined,
): string {
  const { text, appliedCount, refusals, warnings } = rewriter.rewrite(
    before,
    outcome.file.columns,
    undefined,
    entityDeclaration,
    outcome.layers,
  );
  const id = sentenceIdOf(before);
  const place = `${outcome.path}:${line}: ${id ? `${id}: ` : ''}`;
  for (const reason of refusals) tell(place + reason.text);
  for (const warning of warnings) tell(`${place}warning: ${warning.text}`);
  if (text !== before) outcome.hunks.push(diffHunk(before, text, line));
  outcome.appliedCount += appliedCount;
  outcome.refusedCount += refusals.length;
  return text;
}

async function writeBack(outcome: Outcome): Promise<void> {
  const { path, file, sentences, stamp } = outcome;
  if (file.format === 'brat') return writeBratBack(path, sentences, stamp);
  await writeResult(encodeText(fileChunks(outcome), file.encoding), path);
}

function* fileChunks({ file, sentences }: Outcome): Generator<string> {
  const texts = [file.header, ...writeFileSentences(file.format, sentences)];
  for (let start = 0; start < texts.length; start += SENTENCES_PER_CHUNK) {
    yield texts.slice(start, start + SENTENCES_PER_CHUNK).join('');
  }
}
