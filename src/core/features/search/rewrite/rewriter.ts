import { type Message, message, UserError } from '#core/common';
import { readSentence, writeSentence } from '#core/conllu';
import { LayerKeeper } from '#core/layers';
import type { Columns, ProjectLayers, Sentence } from '#core/model';
import { type Match, SearchPattern } from '../find.js';
import { type QueryOptions, type TreeQuery, treeQuery } from '../query.js';
import { hitSignature } from '../results/concordance.js';
import { performCommands } from './commands.js';
import type { Rule } from './rule.js';

export interface Rewritten {
  text: string;
  /** The hits that changed something. */
  appliedCount: number;
  /** Why hits were left alone. */
  readonly refusals: Message[];
  /** The layers that the changes could not keep right. */
  readonly warnings: Message[];
}

interface Step {
  readonly query: TreeQuery;
  readonly pattern: SearchPattern;
  readonly commands: Rule['commands'];
}

/** Each change has the sentence matched again, so the work grows with the square of its hits. */
export const MOST_HITS = 5000;

/**
 * Applies rules in order, each once to each hit that it has when its turn comes.
 * A hit that an earlier one has undone is passed over, and so a rule always comes to an end.
 */
export class Rewriter {
  readonly #steps: readonly Step[];

  constructor(rules: readonly Rule[], options: QueryOptions = {}) {
    this.#steps = rules.map(({ request, commands }) => {
      const query = treeQuery(request, options);
      return { query, pattern: new SearchPattern(query, ''), commands };
    });
  }

  get queries(): TreeQuery[] {
    return this.#steps.map(({ query }) => query);
  }

  /** `isChosen` is asked with the `hitSignature` of each hit. `entityDeclaration` is the one in force at the sentence. */
  rewrite(
    text: string,
    columns: Columns,
    isChosen: (signature: string) => boolean = () => true,
    entityDeclaration?: string,
    projectLayers: ProjectLayers = {},
  ): Rewritten {
    const read = (source: string): Sentence =>
      Object.assign(readSentence(source, columns), { entityDeclaration, projectLayers });
    const result: Rewritten = { text, appliedCount: 0, refusals: [], warnings: [] };
    for (const step of this.#steps) applyRule(step, result, read, isChosen);
    return result;
  }
}

function applyRule(
  { query, pattern, commands }: Step,
  result: Rewritten,
  read: (text: string) => Sentence,
  isChosen: (signature: string) => boolean,
): void {
  let sentence = read(result.text);
  const findAll = (): Map<string, Match> =>
    new Map(pattern.match(sentence, MOST_HITS + 1).map((match) => [signatureOf(match), match]));
  let matches: Map<string, Match> | undefined = findAll();
  if (matches.size > MOST_HITS) {
    result.refusals.push(
      message('The rule has over {{limit}} hits in this sentence. Tie its nodes to each other.', {
        limit: MOST_HITS,
      }),
    );
    return;
  }
  for (const signature of [...matches.keys()].filter(isChosen)) {
    matches ??= findAll();
    const match = matches.get(signature);
    if (!match) continue;
    try {
      const layers = new LayerKeeper(sentence);
      performCommands(match, commands, query.isEnhanced);
      layers.finish(sentence);
      const text = writeSentence(sentence);
      if (text === result.text) continue;
      result.text = text;
      result.appliedCount++;
      result.warnings.push(...layers.warnings);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      result.refusals.push(error.detail);
      sentence = read(result.text);
    }
    matches = undefined;
  }
}

function signatureOf({ nodes, edges }: Match): string {
  return hitSignature(
    [...nodes.values()].map(({ id }) => id),
    edges,
  );
}
