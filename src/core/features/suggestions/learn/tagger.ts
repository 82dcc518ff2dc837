import type { Random } from '#core/common';
import { UNSET } from '#core/model';
import type { WordFields } from '../fields.js';
import { atom, Features, pair } from './features.js';
import { addOutlookFeatures, addTaggerFeatures, type Appearance, type TagAtoms } from './tagger-features.js';
import { analysisAtom, fits, isSign, type PartOfSpeech } from './tagset.js';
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
const CALIBRATION = 0.68;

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
      const isGiven = word.upos !== UNSET;
      this.#describe(input, history);
      const tag = isGiven ? this.#placeOf(word.upos) : this.#chooseTag(CALIBRATION, word);
      const upos = isGiven ? word.upos : this.tagset[tag]!.upos;
      const { xpos, feats, confidence } = this.#analyse(tag, word);
      history.push({
        upos,
        xpos,
        feats,
        coarse: atom(upos),
        fine: analysisAtom(upos, xpos, feats),
        hedged: isGiven ? atom(upos) : this.#hedged(tag),
        confidence: {
          upos: isGiven ? 1 : this.#tagScores[tag]!,
          xpos: confidence.xpos,
          feats: confidence.feats,
        },
      });
    }
    return history;
  }

  /** Learns from a finished sentence. The history is the tagger's own, mistakes included, as it will be in use. */
  learn(input: TaggerInput, random: Random): void {
    const history: TagAtoms[] = [];
    for (const word of input.words) {
      this.#describe(input, history);
      this.#features.drop(DROPOUT, random);
      const [right, guess] = [this.#placeOf(word.upos), this.#chooseTag(1)];
      const { atom: coarse, analyses } = this.tagset[guess]!;
      history.push({ coarse, fine: analyses[this.#chooseAnalysis(guess, 1)]!.atom, hedged: coarse });
      if (guess !== right) this.#chooseAnalysis(right, 1);
      this.weights.teach(this.#features, this.#tagScores, right);
      this.#teachAnalysis(right, word);
    }
  }

  #placeOf(upos: string): number {
    return this.tagset.findIndex((tag) => tag.upos === upos);
  }

  #describe({ looks, earlier }: TaggerInput, history: readonly TagAtoms[]): void {
    this.#features.clear();
    addTaggerFeatures(this.#features, looks, history.length, history);
    if (earlier) addOutlookFeatures(this.#features, looks, history.length, earlier);
  }

  #chooseTag(scale: number, given?: WordFields): number {
    this.weights.score(this.#features, this.#tagScores);
    if (given && hasAnalysis(given)) {
      ruleOut(
        this.#tagScores,
        this.tagset.map(({ analyses }) => analyses.some((one) => fits(one, given))),
      );
    } else if (given && isSign(given.form)) {
      // A small treebank has too few kinds of sign to teach that a new one is no noun or verb.
      ruleOut(
        this.#tagScores,
        this.tagset.map(({ takesSigns }) => takesSigns),
      );
    }
    return softmax(this.#tagScores, scale);
  }

  #hedged(best: number): number {
    const rival = this.#tagScores.findIndex((probability, tag) => tag !== best && probability >= RIVAL_FROM);
    const { atom: own } = this.tagset[best]!;
    return rival < 0 ? own : pair(own, this.tagset[rival]!.atom);
  }

  #chooseAnalysis(tag: number, scale: number, given?: WordFields): number {
    const { analyses, firstClass } = this.tagset[tag]!;
    const { traits, analyses: scores } = this.#scores[tag]!;
    if (analyses.length > 1) this.weights.score(this.#features, traits, firstClass);
    for (let at = 0; at < analyses.length; at++) {
      scores[at] = 0;
      for (const trait of analyses[at]!.traits) scores[at]! += traits[trait]!;
    }
    if (given && hasAnalysis(given))
      ruleOut(
        scores,
        analyses.map((one) => fits(one, given)),
      );
    return softmax(scores, scale);
  }

  #teachAnalysis(tag: number, word: WordFields): void {
    const { traits: gradients, analyses: probabilities } = this.#scores[tag]!;
    const { analyses, firstClass } = this.tagset[tag]!;
    gradients.fill(0);
    analyses.forEach(({ xpos, feats, traits }, at) => {
      const gradient = (xpos === word.xpos && feats === word.feats ? 1 : 0) - probabilities[at]!;
      for (const trait of traits) gradients[trait]! += gradient;
    });
    for (let trait = 0; trait < gradients.length; trait++) {
      this.weights.update(this.#features, 0, this.#features.length, gradients[trait]!, firstClass + trait);
    }
  }

  #analyse(
    tag: number,
    word: WordFields,
  ): { xpos: string; feats: string; confidence: { xpos: number; feats: number } } {
    const confidence = { xpos: 0, feats: 0 };
    const analyses = this.tagset[tag]?.analyses;
    if (!analyses) return { xpos: word.xpos, feats: word.feats, confidence };
    const { xpos, feats } = analyses[this.#chooseAnalysis(tag, CALIBRATION, word)]!;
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

const hasAnalysis = ({ xpos, feats }: WordFields): boolean => xpos !== UNSET || feats !== UNSET;

/** Leaves the allowed classes to choose from, or all when none is allowed. */
function ruleOut(scores: Float64Array, allowed: readonly boolean[]): void {
  if (!allowed.includes(true)) return;
  allowed.forEach((isAllowed, at) => {
    if (!isAllowed) scores[at] = -Infinity;
  });
}
