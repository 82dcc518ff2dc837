import { type Heads, NO_HEAD } from '#core/model';
import type { Arc } from '../trees.js';
import { Chart } from './chart.js';
import { Features } from './features.js';
import { Forest, LEAF_SIZE } from './forest.js';
import type { ParserInput } from './parser-input.js';
import { addPartFeatures } from './part-features.js';
import type { HeadCandidate } from './pruner.js';
import type { Weights } from './weights.js';

export interface ScoredArc extends Arc {
  readonly probability: number;
}

/** The chart grows with the square of a sentence's length. Beyond this many words, arcs are judged one by one. */
export const MAX_CHART_WORDS = 250;

/**
 * What a head that the annotator has set adds to a tree's score. It is finite so that an arc that has to cross
 * others leaves them alone, where bending the whole tree to it would cost more.
 */
const GIVEN_ARC_BONUS = 8;
/** In training, each wrong arc gets this head start, so that the right tree must win by a margin. */
const MARGIN = 2;
/** What scores are scaled by in use: see `softmax`. */
const CALIBRATION = 0.48;

/** A conditional random field over projective trees, which scores arcs with their siblings and grandparents. */
export class Parser {
  readonly #features = new Features();
  readonly #forest = new Forest();
  readonly #featureEnds: number[] = [];

  constructor(readonly weights: Weights) {}

  /** The arcs of the best tree, and then the others, likeliest first. `candidates` are by position. */
  rankArcs(input: ParserInput, candidates: readonly (readonly HeadCandidate[])[], given: Heads): ScoredArc[] {
    const byProbability = (a: ScoredArc, b: ScoredArc): number => b.probability - a.probability;
    if (input.length > MAX_CHART_WORDS) {
      return candidates
        .flatMap((heads, dependent) => heads.map((one) => ({ ...one, dependent })))
        .sort(byProbability);
    }
    const forest = this.#forest;
    const arcs = arcsToTry(candidates, given);
    const arcLeaves = this.#score(input, arcs, CALIBRATION);
    arcs.forEach(({ head, dependent }, arc) => {
      if (given[dependent] === head) forest.scores[arcLeaves[arc]!]! += GIVEN_ARC_BONUS;
    });
    forest.weigh();
    const scored = arcs.map((arc, at) => ({
      ...arc,
      probability: Math.min(1, forest.shares[arcLeaves[at]!]!),
    }));

    // The best tree is the one with the most right heads to be expected.
    forest.scores.fill(0, 0, forest.nodeCount);
    scored.forEach(({ probability }, arc) => (forest.scores[arcLeaves[arc]!] = probability));
    forest.pick();
    const best = scored.filter((_, arc) => forest.shares[arcLeaves[arc]!]! > 0);
    return [...best.sort(byProbability), ...scored.sort(byProbability)];
  }

  /** Learns from a projective tree of at most `MAX_CHART_WORDS` words. */
  learn(input: ParserInput, candidates: readonly (readonly HeadCandidate[])[], right: Heads): void {
    const forest = this.#forest;
    const arcs = arcsToTry(candidates, right);
    const arcLeaves = this.#score(input, arcs, 1);
    const wrongLeaves = arcLeaves.filter((_, arc) => right[arcs[arc]!.dependent] !== arcs[arc]!.head);
    for (const leaf of wrongLeaves) forest.scores[leaf]! += MARGIN;
    forest.weigh();
    const expected = forest.shares.slice(0, forest.nodeCount);
    for (const leaf of wrongLeaves) forest.scores[leaf] = -Infinity;
    forest.pick();
    for (let leaf = 0; leaf < forest.leafCount; leaf++) {
      const node = forest.leaves[leaf * LEAF_SIZE]!;
      const gradient = forest.shares[node]! - expected[node]!;
      this.weights.update(this.#features, this.#featureEnds[leaf]!, this.#featureEnds[leaf + 1]!, gradient);
    }
  }

  /** Builds the forest, scores its leaves, and returns those of the arcs. */
  #score(input: ParserInput, arcs: readonly Arc[], scale: number): readonly number[] {
    const [features, ends] = [this.#features, this.#featureEnds];
    const { arcLeaves } = new Chart(this.#forest, arcs, input.length);
    const { leaves, leafCount, scores } = this.#forest;
    features.clear();
    ends[0] = 0;
    for (let at = 0, leaf = 0; leaf < leafCount; at += LEAF_SIZE, leaf++) {
      addPartFeatures(
        features,
        input,
        leaves[at + 1]!,
        leaves[at + 2]!,
        leaves[at + 3]!,
        leaves[at + 4]!,
        leaves[at + 5]!,
      );
      ends[leaf + 1] = features.length;
    }
    for (let at = 0, leaf = 0; leaf < leafCount; at += LEAF_SIZE, leaf++) {
      scores[leaves[at]!] = scale * this.weights.sum(features, ends[leaf]!, ends[leaf + 1]!);
    }
    return arcLeaves;
  }
}

/** The candidates and the known heads. Each word may also hang from the one before, so that some tree exists. */
function arcsToTry(candidates: readonly (readonly HeadCandidate[])[], known: Heads): Arc[] {
  const arcs: Arc[] = [];
  for (let dependent = 1; dependent < candidates.length; dependent++) {
    const heads = candidates[dependent]!.map(({ head }) => head);
    for (const head of [dependent - 1, known[dependent]!]) {
      if (head !== NO_HEAD && head !== dependent && !heads.includes(head)) heads.push(head);
    }
    for (const head of heads) arcs.push({ head, dependent });
  }
  return arcs;
}
