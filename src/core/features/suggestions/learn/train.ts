import { Random, sumBy, UserError } from '#core/common';
import { bareWord } from '../fields.js';
import { headsOf, projectivised } from '../trees.js';
import { type Example, folds } from './examples.js';
import { atom } from './features.js';
import { type Label, Labeller } from './labeller.js';
import { Lemmatiser } from './lemmatiser.js';
import { countEntries, Lexicon, type LexiconEntry } from './lexicon.js';
import { Model, type ModelData } from './model.js';
import { MAX_CHART_WORDS, Parser } from './parser.js';
import { ParserInput } from './parser-input.js';
import { type HeadCandidate, Pruner } from './pruner.js';
import { Tagger, type TaggerInput, type Tags } from './tagger.js';
import { appearances } from './tagger-features.js';
import { collectTagset, type PartOfSpeech } from './tagset.js';
import { Tally } from './tally.js';
import { Weights } from './weights.js';

export interface TrainingOptions {
  /** The same sentences and seed give the same model, byte for byte. */
  readonly seed?: number;
  /** Called about a hundred times, with the share of the work that is done. */
  readonly onProgress?: (share: number) => void;
}

/** How one table of weights is trained. */
interface Schedule {
  readonly passes: number;
  readonly rate: number;
  readonly weightsPerWord: number;
  /** The time that a word takes, relative to the other schedules. */
  readonly cost: number;
}

const FIRST_TAGGER: Schedule = { passes: 3, rate: 0.07, weightsPerWord: 10, cost: 1 };
const SECOND_TAGGER: Schedule = { passes: 5, rate: 0.07, weightsPerWord: 20, cost: 1.2 };
const PRUNER: Schedule = { passes: 2, rate: 0.15, weightsPerWord: 4, cost: 1 };
const PARSER: Schedule = { passes: 3, rate: 0.05, weightsPerWord: 20, cost: 5 };
const LABELLER: Schedule = { passes: 4, rate: 0.15, weightsPerWord: 10, cost: 0.6 };

const LEXICON_FOLDS = 10;
const TAGGER_FOLDS = 4;
/** Fewer words than this are gone through more often, up to three times as often. */
const SMALL_TREEBANK_WORDS = 30_000;

/** One run of training: its random numbers and its progress. */
class Training {
  readonly random: Random;
  readonly #wordCount: number;
  readonly #repeats: number;
  readonly #totalWork: number;
  #work = 0;
  #percent = 0;

  constructor(
    examples: readonly Example[],
    private readonly options: TrainingOptions,
  ) {
    this.random = new Random(atom(String(options.seed ?? DEFAULT_SEED)));
    this.#wordCount = sumBy(examples, ({ words }) => words.length);
    this.#repeats = Math.min(3, Math.ceil(Math.sqrt(SMALL_TREEBANK_WORDS / this.#wordCount)));
    const schedules = [
      ...Array<Schedule>(TAGGER_FOLDS).fill(FIRST_TAGGER),
      SECOND_TAGGER,
      PRUNER,
      PARSER,
      LABELLER,
    ];
    this.#totalWork = examples.length * sumBy(schedules, ({ passes, cost }) => passes * cost);
  }

  table({ weightsPerWord }: Schedule): Weights {
    return Weights.sized(weightsPerWord * (this.#wordCount + SMALL_TREEBANK_WORDS / 2));
  }

  /** Teaches every item in a new order on each pass, ever more gently. */
  run<Item>(schedule: Schedule, weights: Weights, items: readonly Item[], teach: (item: Item) => void): void {
    const passes = schedule.passes * this.#repeats;
    for (let pass = 0; pass < passes; pass++) {
      this.random.shuffled(items).forEach((item, place) => {
        weights.rate = schedule.rate * Math.min(1, 2 * (1 - (pass + place / items.length) / passes));
        teach(item);
        this.#advance(schedule.cost / this.#repeats);
      });
    }
    weights.settle();
  }

  #advance(work: number): void {
    this.#work += work;
    const percent = Math.min(99, Math.floor((100 * this.#work) / this.#totalWork));
    if (percent > this.#percent) this.options.onProgress?.((this.#percent = percent) / 100);
  }
}

const DEFAULT_SEED = 1;

export function trainOnExamples(examples: readonly Example[], options: TrainingOptions = {}): Model {
  if (!examples.some(({ words }) => words.length > 1)) {
    throw new UserError(
      'There is nothing to learn from: no sentence of two or more words has a UPOS, a head and a relation for every word.',
    );
  }
  const training = new Training(examples, options);
  const entries = countEntries(examples.flatMap(({ words }) => words));
  const { heldOutTags, ...taggers } = trainTaggers(training, examples, entries);
  const lemmatiser = new Lemmatiser(new Lexicon(entries));
  const inputs = examples.map(({ words }, at) => {
    const tagged = heldOutTags[at]!.map((tags, place) => ({ ...tags, form: words[place]!.form }));
    return new ParserInput(tagged.map((word) => ({ ...word, lemma: lemmatiser.guess(word).lemma })));
  });
  const { labels, ...parsers } = trainParser(training, examples, inputs);
  options.onProgress?.(1);
  return new Model({
    seed: options.seed ?? DEFAULT_SEED,
    sentenceCount: examples.length,
    entries,
    labels,
    contractions: collectContractions(examples, entries),
    tables: { ...taggers, ...parsers },
  });
}

/**
 * Whatever learns from the output of an earlier step must see that step make mistakes. So each sentence is looked
 * up in a lexicon, and tagged by a first tagger, that were made without it.
 */
function trainTaggers(
  training: Training,
  examples: readonly Example[],
  entries: readonly LexiconEntry[],
): { firstTagger: Weights; secondTagger: Weights; heldOutTags: Tags[][] } {
  const tagset = collectTagset(entries);
  const inputs = folds(examples, LEXICON_FOLDS).flatMap(({ held, rest }) => {
    const lexicon = new Lexicon(countEntries(rest.flatMap(({ words }) => words)));
    return held.map(({ words }) => ({ words, looks: appearances(words, lexicon) }));
  });
  const heldOutTags = folds(inputs, TAGGER_FOLDS).flatMap(({ held, rest }) => {
    const tagger = trainTagger(training, FIRST_TAGGER, tagset, rest);
    return held.map(({ words, looks }) =>
      tagger.tag({ words: words.map(({ form }) => bareWord(form)), looks }),
    );
  });
  const informed = inputs.map((input, at) => ({ ...input, earlier: heldOutTags[at]! }));
  return {
    firstTagger: trainTagger(training, FIRST_TAGGER, tagset, inputs).weights,
    secondTagger: trainTagger(training, SECOND_TAGGER, tagset, informed).weights,
    heldOutTags,
  };
}

function trainTagger(
  training: Training,
  schedule: Schedule,
  tagset: readonly PartOfSpeech[],
  inputs: readonly TaggerInput[],
): Tagger {
  const tagger = new Tagger(tagset, training.table(schedule));
  training.run(schedule, tagger.weights, inputs, (input) => tagger.learn(input, training.random));
  return tagger;
}

function trainParser(
  training: Training,
  examples: readonly Example[],
  inputs: readonly ParserInput[],
): Pick<ModelData['tables'], 'pruner' | 'parser' | 'labeller'> & { labels: Label[] } {
  const labels: Label[] = [];
  const places = new Map<string, number>();
  const trees = examples.map(({ words }, at) => {
    const heads = headsOf(words);
    const lifted = projectivised(heads);
    const right = words.map(({ head, deprel }, place) => {
      const label = { deprel, isRoot: head === 0, isLifted: head !== lifted[place + 1] };
      const key = JSON.stringify(label);
      if (!places.has(key)) places.set(key, labels.push(label) - 1);
      return places.get(key)!;
    });
    return { input: inputs[at]!, heads, lifted, labels: [0, ...right], candidates: [] as HeadCandidate[][] };
  });

  const pruner = new Pruner(training.table(PRUNER));
  training.run(PRUNER, pruner.weights, trees, (tree) => {
    const found = tree.heads.map((head, word) =>
      word === 0 ? [] : pruner.candidates(tree.input, word, head),
    );
    // The parser learns among the candidates of the first pass, when the pruner had not yet seen the answer.
    if (tree.candidates.length === 0) tree.candidates = found;
  });
  const parser = new Parser(training.table(PARSER));
  training.run(PARSER, parser.weights, trees, ({ input, candidates, lifted }) => {
    if (input.length <= MAX_CHART_WORDS) parser.learn(input, candidates, lifted);
  });
  const labeller = new Labeller(labels, training.table(LABELLER));
  training.run(LABELLER, labeller.weights, trees, ({ input, lifted, labels: right }) =>
    labeller.learn(input, lifted, right, training.random),
  );
  return { pruner: pruner.weights, parser: parser.weights, labeller: labeller.weights, labels };
}

function collectContractions(examples: readonly Example[], entries: readonly LexiconEntry[]): string[][] {
  const readings = new Tally();
  const spellings = new Set<string>();
  for (const forms of examples.flatMap((example) => example.contractions)) {
    const [spelling = '', ...words] = forms.map((form) => form.toLowerCase());
    spellings.add(spelling);
    readings.add(spelling, words.join('\t'), 1);
  }
  for (const [form, , , , , count] of entries) readings.add(form.toLowerCase(), '', count);
  return [...spellings].flatMap((spelling) => {
    const commonest = readings.ranked(spelling)[0]?.[0];
    return commonest ? [[spelling, ...commonest.split('\t')]] : [];
  });
}
