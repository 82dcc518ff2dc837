import { type Message, UserError } from '#core/common';
import { charactersOf } from '../layout.js';
import { parseVersions, type Version } from '../review.js';
import { AgreementTally, type Measure, type PairAgreement } from './agreement.js';
import { type Annotator, findAnnotators, type NamedTreebank, type Tree, treeOf } from './annotators.js';
import { type Entry, lineUp, type Stretch } from './line-up.js';
import { voteInto } from './majority.js';
import { MajorityWriter } from './majority-writer.js';
import type { Reliability } from './reliability.js';
import { chooseTokenisation } from './tokenisation.js';
import { WordTable } from './word-table.js';

export interface PollOptions {
  /** The names of annotators whose trees do not count. */
  readonly without?: readonly string[];
}

/** A stretch once its votes are counted. Its outline and its text are those of the majority. */
export interface Outcome extends Stretch, Version {
  /** The sentences of the annotator whose words were chosen, as they were before the vote. */
  readonly draft: readonly string[];
  readonly majority: readonly string[];
}

export interface AnnotatorsAgreement {
  readonly annotators: readonly { readonly name: string; readonly sentences: number }[];
  /** The sentences of the majority treebank, and those of them that only one annotator has done. */
  readonly sentences: number;
  readonly unsharedSentences: number;
  readonly overall: Readonly<Record<Measure, Reliability>>;
  readonly pairs: readonly PairAgreement[];
  /** The trees that were left out, and the like. */
  readonly notes: readonly Message[];
}

export interface Poll {
  readonly agreement: AnnotatorsAgreement;
  /** That of the majority treebank. */
  readonly header: string;
  readonly outcomes: readonly Outcome[];
}

/** How much of a poll goes into reading the files. */
const READING_SHARE = 0.2;

/** Measures the agreement of the annotators of some files, and counts their votes. It yields the share done. */
export function* takePoll(
  files: readonly NamedTreebank[],
  options: PollOptions = {},
): Generator<number, Poll> {
  const notes: Message[] = [];
  const annotators = choose(findAnnotators(yield* readTrees(files), notes), options);
  const stretches = lineUp(annotators, notes);
  if (stretches.every(({ entries }) => entries.length < 2)) {
    const broken = annotators.flatMap(({ trees }) => trees).find(({ fault }) => fault);
    if (broken?.fault)
      throw new UserError('{{path}}:{{line}}: {{reason}}', { path: broken.file, ...broken.fault });
    throw new UserError('No sentence has been done by two annotators, so there is nothing to compare.');
  }
  const widest = files
    .map(({ treebank }) => treebank)
    .reduce((a, b) => (b.columns.length > a.columns.length ? b : a));
  const writer = new MajorityWriter(widest, stretches, notes);
  const tally = new AgreementTally(annotators.map(({ name }) => name));
  const outcomes: Outcome[] = [];
  for (const stretch of stretches) {
    const { entries } = stretch;
    const table = new WordTable(entries.map(({ trees }) => parseVersions(trees)));
    tally.add(
      table,
      entries.map(({ annotator }) => annotator),
    );
    const base = chooseTokenisation(
      table,
      entries.flatMap(({ isPartial }, at) => (isPartial ? [] : at)),
    );
    const sentences = writer.read(entries[base] as Entry);
    const draft = sentences.map(writer.write);
    if (entries.length > 1) voteInto(sentences, table, base);
    writer.check(sentences, entries[base] as Entry);
    const majority = sentences.map(writer.write);
    const outline = { id: sentences[0]?.id, characters: sentences.map(charactersOf).join('') };
    outcomes.push({ ...outline, entries, draft, majority, text: majority.join(''), columns: widest.columns });
    yield READING_SHARE + ((1 - READING_SHARE) * outcomes.length) / stretches.length;
  }
  const sentencesIn = (part: readonly Outcome[]): number => part.flatMap(({ majority }) => majority).length;
  const agreement = {
    annotators: annotators.map(({ name, trees }) => ({ name, sentences: trees.length })),
    sentences: sentencesIn(outcomes),
    unsharedSentences: sentencesIn(outcomes.filter(({ entries }) => entries.length === 1)),
    overall: tally.overall,
    pairs: tally.pairs,
    notes,
  };
  return { agreement, header: widest.header, outcomes };
}

function* readTrees(files: readonly NamedTreebank[]): Generator<number, Tree[][]> {
  const total = files.reduce((sum, { treebank }) => sum + treebank.length, 0);
  const read: Tree[][] = [];
  let done = 0;
  for (const { name, treebank } of files) {
    const trees: Tree[] = [];
    for (const [index, text] of treebank.texts.entries()) {
      const sentence = treebank.sentence(index);
      if (sentence?.rows.length) trees.push(treeOf(sentence, text, name));
      yield (READING_SHARE * ++done) / total;
    }
    if (trees.length === 0) throw new UserError('{{path}} has no sentences to compare.', { path: name });
    read.push(trees);
  }
  return read;
}

function choose(annotators: readonly Annotator[], { without = [] }: PollOptions): Annotator[] {
  const names = annotators.map(({ name }) => name);
  const name = without.find((name) => !names.includes(name));
  if (name !== undefined) {
    throw new UserError('No annotator is called "{{name}}". There are: {{names}}.', {
      name,
      names: names.join(', '),
    });
  }
  const chosen = annotators.filter(({ name }) => !without.includes(name));
  if (chosen.length > 1) return chosen;
  throw new UserError(
    'It takes two annotators to compare: two files, or trees with different "# user_id" comments in one.',
  );
}
