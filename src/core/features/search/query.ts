import { message } from '#core/common';
import { UNIVERSAL_TAGS, UNSET } from '#core/model';
import { layerKey, layerValue } from './corpus/layer-items.js';
import { FIELDS } from './corpus/property.js';
import type { Vocabularies } from './corpus/vocabularies.js';
import type { Matcher } from './matcher.js';
import { QueryError, quoteValue, type Span } from './scanner.js';
import { SequenceMatcher } from './sequence/matcher.js';
import { parseSequence, type Sequence } from './sequence/parse.js';
import { namesEnhancedEdge } from './tree/labels.js';
import { TreeMatcher } from './tree/matcher.js';
import { isGrew, parseRequest } from './tree/parse.js';
import type { Request } from './tree/request.js';
import { Scope } from './tree/scope.js';

export interface TreeQuery {
  readonly kind: 'tree';
  readonly request: Request;
  /** Whether empty nodes and the edges of DEPS take part. */
  readonly isEnhanced: boolean;
}

export type Query = TreeQuery | (Sequence & { readonly kind: 'sequence'; readonly source: string });

export interface QueryOptions {
  /** Searches the enhanced graph too. A request that names an `E:` edge does so anyway. */
  readonly enhanced?: boolean;
}

/** Reads a sequence or a Grew request, whichever the text is. It throws a `QueryError`. */
export function parseQuery(source: string, options: QueryOptions = {}): Query {
  return isGrew(source)
    ? treeQuery(parseRequest(source), options)
    : { kind: 'sequence', source, ...parseSequence(source) };
}

export function treeQuery(request: Request, { enhanced = false }: QueryOptions): TreeQuery {
  return { kind: 'tree', request, isEnhanced: enhanced || namesEnhancedEdge(request) };
}

/** `onProgress` is called often during a long match, and may throw to abandon it. */
export function createMatcher(
  vocabularies: Vocabularies,
  query: Query,
  onProgress = (): void => {},
): Matcher {
  return query.kind === 'sequence'
    ? new SequenceMatcher(vocabularies, query.tokens)
    : new TreeMatcher(new Scope(vocabularies, query.isEnhanced, onProgress), query.request);
}

/** The error for a column that the searched text lacks, or a tag that is neither universal nor used in it. */
export function findSlip(query: Query, searched: readonly Vocabularies[]): QueryError | undefined {
  if (query.kind !== 'sequence') return undefined;
  const hasColumn = ({ text }: Span): boolean =>
    searched.some(({ layer }) =>
      layer.texts.some((items) => layerValue(items, layerKey(text)) !== undefined),
    );
  const column = query.columns.find((one) => !hasColumn(one));
  if (column) {
    const values = { name: column.text, fields: FIELDS.join(', ') };
    const reason = message(
      '"{{name}}" is neither a column of these files nor one of the fields {{fields}}.',
      values,
    );
    return new QueryError(reason, query.source, column.start, column.start + column.text.length);
  }
  const isKnown = ({ text }: Span): boolean =>
    text === UNSET ||
    UNIVERSAL_TAGS.includes(text) ||
    searched.some((one) => one.field('upos').values.texts.includes(text));
  const span = query.tags.find((tag) => !isKnown(tag));
  if (!span) return undefined;
  const { text: tag, start } = span;
  const reason = UNIVERSAL_TAGS.includes(tag.toUpperCase())
    ? message('No word is tagged {{tag}}. Did you mean {{other}}?', { tag, other: tag.toUpperCase() })
    : message('No word is tagged {{tag}}. To find a word, write *:form={{form}}', {
        tag,
        form: quoteValue(tag),
      });
  return new QueryError(reason, query.source, start, start + tag.length);
}
