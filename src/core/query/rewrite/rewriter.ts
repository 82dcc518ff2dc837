import { readSentence } from '../../formats/conllu/read.js';
import { writeSentence } from '../../formats/conllu/write.js';
import { type Message, UserError } from '../../message.js';
import type { Columns } from '../../model/columns.js';
import { type Match, SearchPattern } from '../find.js';
import { type QueryOptions, type TreeQuery, treeQuery } from '../query.js';
import { hitSignature } from '../results/concordance.js';
import { performCommands } from './commands.js';
import type { Rule } from './rule.js';

export interface Rewritten {
  readonly text: string;
  /** The hits that changed something. */
  readonly appliedCount: number;
  /** Why hits were left alone. */
  readonly refusals: readonly Message[];
}

/**
 * Applies rules in order, each once to each hit that it has when its turn comes.
 * A hit that an earlier one has undone is passed over, and so a rule always comes to an end.
 */
export class Rewriter {
  readonly queries: readonly TreeQuery[];
  readonly #patterns: SearchPattern[];

  constructor(
    private readonly rules: readonly Rule[],
    options: QueryOptions = {},
  ) {
    this.queries = rules.map(({ request }) => treeQuery(request, options));
    this.#patterns = this.queries.map((query) => new SearchPattern(query, ''));
  }

  /** `isChosen` is asked with the `hitSignature` of each hit. */
  rewrite(
    source: string,
    columns: Columns,
    isChosen: (signature: string) => boolean = () => true,
  ): Rewritten {
    const result = { text: source, appliedCount: 0, refusals: [] as Message[] };
    let sentence = readSentence(source, columns);
    this.#patterns.forEach((pattern, place) => {
      const findAll = (): Map<string, Match> =>
        new Map(pattern.match(sentence).map((match) => [signatureOf(match), match]));
      let matches: Map<string, Match> | undefined = findAll();
      for (const signature of [...matches.keys()].filter(isChosen)) {
        matches ??= findAll();
        const match = matches.get(signature);
        if (!match) continue;
        try {
          performCommands(match, this.rules[place]!.commands, this.queries[place]!.isEnhanced);
          const text = writeSentence(sentence);
          if (text === result.text) continue;
          result.text = text;
          result.appliedCount++;
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
          result.refusals.push(error.detail);
          sentence = readSentence(result.text, columns);
        }
        matches = undefined;
      }
    });
    return result;
  }
}

function signatureOf({ nodes, edges }: Match): string {
  return hitSignature(
    [...nodes.values()].map(({ id }) => id),
    edges,
  );
}
