import { UNSET } from '../../model/attributes.js';
import type { WordFields } from '../fields.js';
import { atom, Features, pair, type Random } from './features.js';
import { addOutlookFeatures, addTaggerFeatures, type Appearance, type TagAtoms } from './tagger-features.js';
import { analysisAtom, fits, type PartOfSpeech } from './tagset.js';
import { softmax, type Weights } from './weights.js';

export interface Tags extends TagAtoms {
  readonly upos: string;
  readonly xpos: string;
  readonly feats: string;
  readonly confidence: { readonly upos: number; readonly xpos: number; readonly feats: number };
}

/** A sentence as a tagger sees it. `earlier` are the tags of the first pass, when this is the second. */
export interface TaggerInput {
  readonly words: readonly WordFields[];
  readonly looks: readonly Appearance[];
  readonly earlier?: readonly TagAtoms[];
}

/** A second-best tag with this probability is passed on with the best. */
const RIVAL_FROM = 0.15;
const DROPOUT = 0.2;

/** One pass from left to right that chooses each word's UPOS, and then its XPOS and features. */
export class Tagger {
  readonly #features = new Features();
  readonly #tagScores: Float64Array;
  readonly #scores: { traits: Float64Array; analyses: Float64Array }[];

  constructor(
    private readonly tagset: readonly PartOfSpeech[],
    readonly weights: Weights,
  ) {
    this.#tagScores = new Float64Array(tagset.length);
    this.#scores = tagset.map(({ traitCount, analyses }) => ({
      traits: new Float64Array(traitCount),
      analyses: new Float64Array(analyses.length),
    }));
  }

  /** The fields that are set stay as they are, and guide the rest. */
  tag(input: TaggerInput): Tags[] {
    const history: Tags[] = [];
    for (const word of input.words) {
      const tag = word.upos === UNSET ? this.#chooseTag(input, history, word) : this.#placeOf(word.upos);
      const upos = this.tagset[tag]?.upos ?? word.upos;
      const isGiven = word.upos !== UNSET;
      const hedged = isGiven ? atom(upos) : this.#hedged(tag);
      const { xpos, feats, confidence } = this.#analyse(input, history, tag, word);
      history.push({
        upos,
        xpos,
        feats,
        coarse: atom(upos),
        fine: analysisAtom(upos, xpos, feats),
        hedged,
        confidence: { upos: isGiven ? 1 : this.#tagScores[tag]!, ...confidence },
      });
    }
    return history;
  }

  /** Learns from a finished sentence. The history is the tagger's own, mistakes included, as it will be in use. */
  learn(input: TaggerInput, random: Random): void {
    const history: TagAtoms[] = [];
    for (const word of input.words) {
      const right = this.#placeOf(word.upos);
      const guess = this.#chooseTag(input, history, undefined, random);
      this.weights.teach(this.#features, this.#tagScores, right);
      let analysis = this.#chooseAnalysis(input, history, right, undefined, random);
      this.#teachAnalysis(right, word);
      if (guess !== right) analysis = this.#chooseAnalysis(input, history, guess);
      const { atom: coarse, analyses } = this.tagset[guess]!;
      history.push({ coarse, fine: analyses[analysis]!.atom, hedged: coarse });
    }
  }

  #placeOf(upos: string): number {
    return this.tagset.findIndex((tag) => tag.upos === upos);
  }

  #describe(
    { looks, earlier }: TaggerInput,
    history: readonly TagAtoms[],
    condition: number,
    random?: Random,
  ): void {
    this.#features.clear();
    addTaggerFeatures(this.#features, condition, looks, history.length, history);
    if (earlier) addOutlookFeatures(this.#features, condition, looks, history.length, earlier);
    if (random) this.#features.drop(DROPOUT, random);
  }

  /** Scores are scaled as they were in training, where some features were dropped. */
  #score(scores: Float64Array, isTraining: boolean): void {
    this.weights.score(this.#features, scores);
    if (!isTraining) for (let at = 0; at < scores.length; at++) scores[at]! *= 1 - DROPOUT;
  }

  #chooseTag(input: TaggerInput, history: readonly TagAtoms[], given?: WordFields, random?: Random): number {
    this.#describe(input, history, 0, random);
    this.#score(this.#tagScores, random !== undefined);
    if (given && (given.xpos !== UNSET || given.feats !== UNSET)) {
      ruleOut(
        this.#tagScores,
        this.tagset.map(({ analyses }) => analyses.some((one) => fits(one, given))),
      );
    }
    return softmax(this.#tagScores);
  }

  #hedged(best: number): number {
    const rival = this.#tagScores.findIndex((probability, tag) => tag !== best && probability >= RIVAL_FROM);
    const { atom: own } = this.tagset[best]!;
    return rival < 0 ? own : pair(own, this.tagset[rival]!.atom);
  }

  #chooseAnalysis(
    input: TaggerInput,
    history: readonly TagAtoms[],
    tag: number,
    given?: WordFields,
    random?: Random,
  ): number {
    const { atom: condition, analyses } = this.tagset[tag]!;
    const { traits, analyses: scores } = this.#scores[tag]!;
    if (analyses.length > 1) {
      this.#describe(input, history, condition, random);
      this.#score(traits, random !== undefined);
    }
    for (let at = 0; at < analyses.length; at++) {
      scores[at] = 0;
      for (const trait of analyses[at]!.traits) scores[at]! += traits[trait]!;
    }
    if (given)
      ruleOut(
        scores,
        analyses.map((one) => fits(one, given)),
      );
    return softmax(scores);
  }

  #teachAnalysis(tag: number, word: WordFields): void {
    const { traits: gradients, analyses: probabilities } = this.#scores[tag]!;
    gradients.fill(0);
    this.tagset[tag]!.analyses.forEach(({ xpos, feats, traits }, at) => {
      const gradient = (xpos === word.xpos && feats === word.feats ? 1 : 0) - probabilities[at]!;
      for (const trait of traits) gradients[trait]! += gradient;
    });
    for (let trait = 0; trait < gradients.length; trait++) {
      this.weights.update(this.#features, 0, this.#features.length, gradients[trait]!, trait);
    }
  }

  #analyse(
    input: TaggerInput,
    history: readonly TagAtoms[],
    tag: number,
    word: WordFields,
  ): { xpos: string; feats: string; confidence: { xpos: number; feats: number } } {
    const confidence = { xpos: 0, feats: 0 };
    const analyses = this.tagset[tag]?.analyses;
    if (!analyses) return { xpos: word.xpos, feats: word.feats, confidence };
    const { xpos, feats } = analyses[this.#chooseAnalysis(input, history, tag, word)]!;
    this.#scores[tag]!.analyses.forEach((probability, at) => {
      if (analyses[at]!.xpos === xpos) confidence.xpos += probability;
      if (analyses[at]!.feats === feats) confidence.feats += probability;
    });
    return {
      xpos: word.xpos === UNSET ? xpos : word.xpos,
      feats: word.feats === UNSET ? feats : word.feats,
      confidence,
    };
  }
}

/** Leaves the allowed classes to choose from, or all when none is allowed. */
function ruleOut(scores: Float64Array, allowed: readonly boolean[]): void {
  if (!allowed.includes(true)) return;
  allowed.forEach((isAllowed, at) => {
    if (!isAllowed) scores[at] = -Infinity;
  });
}
