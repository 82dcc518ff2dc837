import { message } from '#core/common';
import { buildPattern, type SearchPattern } from '#core/features/search';
import type { Sentence } from '#core/model';
import type { Finding } from '../finding.js';
import type { QueryRule } from '../project.js';

const MOST_MATCHES = 1000;

/** A project's own rule: a query for what should not occur. */
export class ProjectQuery {
  readonly #pattern: SearchPattern;

  /** It throws a `QueryError` when the query cannot be read. */
  constructor(private readonly rule: QueryRule) {
    this.#pattern = buildPattern(rule.query);
  }

  /** One finding for each word at which a match begins: a request's first node, or a sequence's first word. */
  check(sentence: Sentence): Finding[] {
    const { code, severity } = this.rule;
    const words = this.#pattern
      .match(sentence, MOST_MATCHES)
      .map(({ nodes, tokens }) => [...nodes.values(), ...tokens].find((node) => node.kind !== 'root'));
    return [...new Set(words)].map((word) => ({
      level: 2,
      severity,
      code,
      line: word ? sentence.lineOf(word) : sentence.line + sentence.commentLineCount,
      tokenId: word?.id,
      message: message('{{reason}}', { reason: this.rule.message.replace(/\s+/g, ' ') }),
    }));
  }
}
