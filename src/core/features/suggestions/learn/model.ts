import { dominates, NO_HEAD, UNSET } from '#core/model';
import type { Annotator, DraftWord, WordFields } from '../fields.js';
import { completeTree, givenHeads, isProjectiveArc } from '../trees.js';
import { type Label, Labeller } from './labeller.js';
import { Lemmatiser } from './lemmatiser.js';
import { Lexicon, type LexiconEntry } from './lexicon.js';
import { Parser } from './parser.js';
import { ParserInput } from './parser-input.js';
import { type HeadCandidate, Pruner } from './pruner.js';
import { Tagger } from './tagger.js';
import { appearances, type TagAtoms } from './tagger-features.js';
import { collectTagset } from './tagset.js';
import type { Weights } from './weights.js';

/** The tables of weights, in the order of the model file. */
export const TABLES = ['firstTagger', 'secondTagger', 'pruner', 'parser', 'labeller'] as const;

/** All that training produces. */
export interface ModelData {
  readonly seed: number;
  readonly sentenceCount: number;
  readonly entries: readonly LexiconEntry[];
  readonly labels: readonly Label[];
  /** The spellings that were multiword tokens more often than not, in lower case, each followed by its words. */
  readonly contractions: readonly (readonly string[])[];
  readonly tables: Readonly<Record<(typeof TABLES)[number], Weights>>;
}

/** A tagger, a lemmatiser and a parser trained on one treebank. */
export class Model implements Annotator {
  readonly #lexicon: Lexicon;
  readonly #taggers: readonly [Tagger, Tagger];
  readonly #lemmatiser: Lemmatiser;
  readonly #pruner: Pruner;
  readonly #parser: Parser;
  readonly #labeller: Labeller;

  /** Models come from `trainModel` and `readModel`. */
  constructor(readonly data: ModelData) {
    const { entries, labels, tables } = data;
    const tagset = collectTagset(entries);
    this.#lexicon = new Lexicon(entries);
    this.#taggers = [new Tagger(tagset, tables.firstTagger), new Tagger(tagset, tables.secondTagger)];
    this.#lemmatiser = new Lemmatiser(this.#lexicon);
    this.#pruner = new Pruner(tables.pruner);
    this.#parser = new Parser(tables.parser);
    this.#labeller = new Labeller(labels, tables.labeller);
  }

  /** Whether the training data has this word, in any case. */
  knows(form: string): boolean {
    return this.#lexicon.lookUp(form).length > 0;
  }

  /** Like `draft`, but it leaves heads and relations alone. */
  tag(words: readonly WordFields[]): (Required<DraftWord> & TagAtoms)[] {
    const looks = appearances(words, this.#lexicon);
    const earlier = this.#taggers[0].tag({ words, looks });
    return this.#taggers[1].tag({ words, looks, earlier }).map((tags, place) => {
      const { form, lemma: given, head, deprel } = words[place]!;
      const { upos, xpos, feats, coarse, fine, hedged } = tags;
      const guess = given === UNSET ? this.#lemmatiser.guess({ form, upos, xpos, feats }) : undefined;
      const confidence = { lemma: guess?.confidence ?? 1, head: 0, deprel: 0, ...tags.confidence };
      return {
        form,
        lemma: guess?.lemma ?? given,
        upos,
        xpos,
        feats,
        head,
        deprel,
        coarse,
        fine,
        hedged,
        confidence,
      };
    });
  }

  draft(words: readonly WordFields[]): DraftWord[] {
    const tagged = this.tag(words);
    return this.#parse(words, new ParserInput(tagged)).map(({ head, deprel, confidence: ofArc }, place) => {
      const { form, lemma, upos, xpos, feats, confidence } = tagged[place]!;
      return { form, lemma, upos, xpos, feats, head, deprel, confidence: { ...confidence, ...ofArc } };
    });
  }

  #parse(
    words: readonly WordFields[],
    input: ParserInput,
  ): { head: number; deprel: string; confidence: { head: number; deprel: number } }[] {
    const given = givenHeads(words);
    const candidates = given.map((_, word) => (word === 0 ? [] : this.#pruner.candidates(input, word)));
    const arcs = given.includes(NO_HEAD, 1) ? this.#parser.rankArcs(input, candidates, given) : [];
    const heads = completeTree(words, arcs);
    const certainties = given.map((head) => (head === NO_HEAD ? 0 : 1) as number);
    for (const { head, dependent, probability } of arcs) {
      if (heads[dependent] === head) certainties[dependent] ||= probability;
    }
    const labels = this.#labeller.label(input, heads, [UNSET, ...words.map((word) => word.deprel)]);
    return words.map((_, place) => {
      const word = place + 1;
      const { deprel, isLifted, confidence } = labels[word]!;
      const lower =
        isLifted && given[word] === NO_HEAD ? lowerHead(heads, word, candidates[word]!) : undefined;
      if (lower) heads[word] = lower.head;
      const certainty = certainties[word]! * (lower ? confidence : 1);
      return { head: heads[word]!, deprel, confidence: { head: certainty, deprel: confidence } };
    });
  }
}

/** Where a word that was lifted over a crossing belongs: the likeliest head below its present one. */
function lowerHead(
  heads: number[],
  word: number,
  candidates: readonly HeadCandidate[],
): HeadCandidate | undefined {
  return candidates.find(
    ({ head }) =>
      dominates(heads, heads[word]!, head) &&
      !dominates(heads, word, head) &&
      !isProjectiveArc(heads, head, word),
  );
}
