import { UserError } from '#core/common';
import { type Node, ROOT, type Root, type Sentence } from '#core/model';
import { indexSentence } from './corpus/segment-builder.js';
import { Vocabularies } from './corpus/vocabularies.js';
import { explainQuery } from './explain.js';
import type { Matcher } from './matcher.js';
import { createMatcher, parseQuery, type Query, type QueryOptions } from './query.js';
import { countRange, type TokenPattern } from './sequence/pattern.js';

export interface MatchedEdge {
  readonly name: string | undefined;
  readonly head: Node | Root;
  readonly dependent: Node;
  /** That of an enhanced edge starts with `E:`. */
  readonly label: string;
}

export interface Match {
  readonly patternName: string;
  readonly sentence: Sentence;
  readonly sentenceId: string | undefined;
  /** The sentence's own tokens, in order. */
  readonly tokens: readonly Node[];
  readonly forms: readonly string[];
  readonly lemmas: readonly string[];
  /** The nodes of a Grew request by name. */
  readonly nodes: ReadonlyMap<string, Node | Root>;
  readonly edges: readonly MatchedEdge[];
}

export interface PatternOptions extends QueryOptions {
  /** What its matches carry as `patternName`. The text of the query unless given. */
  readonly name?: string;
}

/** A query that is run on one parsed sentence at a time. */
export class SearchPattern {
  readonly #vocabularies = new Vocabularies('onDemand');
  readonly #matcher: Matcher;

  constructor(
    private readonly query: Query,
    readonly name: string,
  ) {
    this.#matcher = createMatcher(this.#vocabularies, query);
  }

  /** The matches in the sentence as it is now, up to a limit. */
  match(sentence: Sentence, limit = Infinity): Match[] {
    const matches: Match[] = [];
    this.#matcher.load(indexSentence(this.#vocabularies, sentence));
    this.#matcher.match(0, () => matches.push(this.#describe(sentence)) >= limit);
    return matches;
  }

  /** The query in plain English. */
  explain(): string {
    return explainQuery(this.query);
  }

  #describe(sentence: Sentence): Match {
    const { segment } = this.#matcher;
    const hasEmptyNodes = segment.ends[0]! > sentence.words.length + 1;
    const nodeAt = (node: number): Node =>
      hasEmptyNodes
        ? (sentence.token(this.#vocabularies.id.texts[segment.id[node]!]!) as Node)
        : sentence.words[node - 1]!;
    const headAt = (node: number): Node | Root => (node === 0 ? ROOT : nodeAt(node));
    const hit = this.#matcher.hit();
    const tokens = hit.nodes.map(nodeAt);
    return {
      ...{ patternName: this.name, sentence, sentenceId: sentence.id, tokens },
      forms: tokens.map(({ form }) => form),
      lemmas: tokens.map(({ lemma }) => lemma),
      nodes: new Map([...hit.named].map(([name, node]) => [name, headAt(node)])),
      edges: hit.edges.map(({ name, source, target, label }) => ({
        name,
        head: headAt(source),
        dependent: nodeAt(target),
        label,
      })),
    };
  }
}

/**
 * Makes a pattern from a query in either language, or from the parts of a sequence.
 * It throws a `QueryError` that points at the fault in a text.
 */
export function buildPattern(
  query: string | readonly TokenPattern[],
  options: PatternOptions | string = {},
): SearchPattern {
  const { name, ...queryOptions } = typeof options === 'string' ? { name: options } : options;
  if (typeof query === 'string') return new SearchPattern(parseQuery(query, queryOptions), name ?? query);
  if (query.length === 0) throw new UserError('A sequence needs at least one part.');
  if (!query.map(countRange).every(({ min, max }) => Number.isInteger(min) && min >= 0 && min <= max)) {
    throw new UserError('In each part, min must be a whole number from 0 to max.');
  }
  return new SearchPattern(
    { kind: 'sequence', source: '', tokens: query, tags: [], columns: [] },
    name ?? '',
  );
}

/** The matches of all the patterns, sentence by sentence. A `Treebank` is such a corpus. */
export function findInCorpus(corpus: Iterable<Sentence>, patterns: readonly SearchPattern[]): Match[] {
  const matches: Match[] = [];
  for (const sentence of corpus) {
    for (const pattern of patterns) for (const match of pattern.match(sentence)) matches.push(match);
  }
  return matches;
}
