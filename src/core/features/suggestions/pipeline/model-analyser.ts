import { universalRelation } from '#core/model';
import type { DraftWord, WordFields } from '../fields.js';
import type { Model } from '../learn/model.js';
import { fingerprintOf } from '../learn/model-file.js';
import { type Analyser, type Chunk, chunkTypeOf, type Expression, placesOf } from './analyser.js';

const EXPRESSION_RELATIONS = new Map<string, Expression['kind']>([
  ['fixed', 'fixed'],
  ['flat', 'name'],
  ['compound', 'compound'],
]);
/** The relations of words that stay in their head's chunk, where they stand beside it. */
const CHUNK_RELATIONS = new Set('amod aux clf compound det fixed flat goeswith nummod'.split(' '));

/** The pipeline by a trained model. Expressions, chunks and their heads are read off its tree, in any language. */
export function modelAnalyser(model: Model): Analyser {
  const source = `model:${fingerprintOf(model)}`;
  const trees = new WeakMap<object, DraftWord[]>();
  const treeOf = (words: readonly WordFields[]): DraftWord[] =>
    trees.get(words) ?? trees.set(words, model.draft(words)).get(words)!;

  return {
    tags: (words) => model.tag(words).map((word) => ({ ...word, source })),
    expressions: (words) =>
      [...EXPRESSION_RELATIONS]
        .flatMap(([relation, kind]) =>
          groups(treeOf(words), (deprel) => deprel === relation)
            .filter(({ first, last }) => last > first)
            .map(({ first, last }) => ({ first, last, kind, source })),
        )
        .sort((a, b) => a.first - b.first),
    chunks: (words) =>
      groups(treeOf(words), (deprel) => CHUNK_RELATIONS.has(deprel))
        .filter(({ top }) => words[top]!.upos !== 'PUNCT')
        .map(({ first, last, top }) => ({ first, last, type: chunkTypeOf(words[top]!.upos), source })),
    chunkHead: (words, chunk) => ({ place: topOf(treeOf(words), chunk), source }),
    relations: (words) =>
      treeOf(words).map(({ head, deprel, confidence }) => ({
        head,
        deprel,
        source,
        confidence: confidence && confidence.head * confidence.deprel,
      })),
  };
}

function topOf(tree: readonly DraftWord[], { first, last }: Chunk): number {
  return (
    placesOf({ first, last }).find((place) => tree[place]!.head <= first || tree[place]!.head > last + 1) ??
    last
  );
}

/** Cuts the words into runs, each of which hangs together by the chosen relations under one top word. */
function groups(
  tree: readonly DraftWord[],
  joins: (relation: string) => boolean,
): { first: number; last: number; top: number }[] {
  const runs: { first: number; last: number; top: number }[] = [];
  const hangsFrom = (top: number, { first, last }: { first: number; last: number }): boolean =>
    joins(universalRelation(tree[top]!.deprel)) && tree[top]!.head > first && tree[top]!.head <= last + 1;
  for (const place of tree.keys()) {
    let run = { first: place, last: place, top: place };
    for (let left; (left = runs.at(-1)); runs.pop()) {
      if (hangsFrom(left.top, run)) run = { ...run, first: left.first };
      else if (hangsFrom(run.top, left)) run = { ...left, last: run.last };
      else break;
    }
    runs.push(run);
  }
  return runs;
}
