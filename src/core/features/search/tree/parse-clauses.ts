import { message } from '#core/common';
import { readMetaName } from '../cluster-key.js';
import type { Scanner, Span } from '../scanner.js';
import {
  NUMBER,
  readFeatureTest,
  readLabel,
  readLabelTest,
  readName,
  readTerm,
  readValue,
  readValueTest,
  TERM_START,
} from './parse-values.js';
import {
  type Clause,
  type Comparison,
  type FeatureTest,
  type LabelTest,
  type RelationClause,
  STRUCTURES,
} from './request.js';

const MAX_ITEMS = 200;

/** Items up to a closing brace or the end. A semicolon or a line break stands between them. */
export function readItems<Item>(scanner: Scanner, read: (scanner: Scanner) => Item): Item[] {
  const items: Item[] = [];
  const isOver = (): boolean => scanner.sees('}') || scanner.isAtEnd;
  while (!isOver()) {
    if (items.length === MAX_ITEMS)
      scanner.fail(message('A query can have {{limit}} parts at most.', { limit: MAX_ITEMS }));
    items.push(read(scanner));
    const end = scanner.at;
    if (scanner.take(';') || isOver() || /[\r\n]/.test(scanner.since(end).text)) continue;
    scanner.fail(message('Expected ";" or "}" here.'));
  }
  return items;
}

export function readClause(scanner: Scanner): Clause {
  if (scanner.take('*')) {
    const label =
      readArrow(scanner) ?? scanner.fail(message('Expected "{{symbol}}" here.', { symbol: '->' }));
    return { kind: 'incoming', label, node: readName(scanner) };
  }
  if (scanner.take('!')) return { kind: 'test', term: readTerm(scanner), test: { kind: 'absent' } };
  if (scanner.take('global.')) return readStructure(scanner);
  if (scanner.sees(TERM_START) || scanner.sees(NUMBER)) return readComparison(scanner);

  const first = readName(scanner);
  if (scanner.sees('[')) {
    return {
      kind: 'node',
      name: first,
      alternatives: scanner.list('|', () => readFeatureStructure(scanner)),
    };
  }
  if (scanner.take(':')) return readEdge(scanner, readName(scanner), first);
  const operator = scanner.take(/->>|<<|>>|><|<>|<|>/y);
  if (!operator) return readEdge(scanner, first, undefined);
  const second = readName(scanner);
  if (operator === '>' || operator === '>>') {
    return { kind: 'relation', operator: operator === '>' ? '<' : '<<', left: second, right: first };
  }
  return { kind: 'relation', operator: operator as RelationClause['operator'], left: first, right: second };
}

/** An item of `global { … }`. */
export function readGlobalClause(scanner: Scanner): Clause {
  if (scanner.sees(/!?\s*(?:meta|global)\./y)) return readClause(scanner);
  if (scanner.sees(/is_\w+\b(?!\s*[=<])/y)) return readStructure(scanner);
  const { feature, test } = readFeatureTest(scanner, readMetaName);
  return { kind: 'test', term: { kind: 'meta', key: feature }, test };
}

function readStructure(scanner: Scanner): Clause {
  const complaint = message(
    'Expected is_tree, is_forest, is_cyclic or is_projective, or one of them with is_not_.',
  );
  const word = scanner.need(/\w+/y, complaint);
  const structure = STRUCTURES.find((name) => word.text === `is_${name}` || word.text === `is_not_${name}`);
  if (!structure) scanner.fail(complaint, word);
  return { kind: 'structure', structure, negate: word.text.startsWith('is_not_') };
}

function readFeatureStructure(scanner: Scanner): FeatureTest[] {
  scanner.expect('[');
  const tests = scanner.sees(']') ? [] : scanner.list(/,(?!\s*\])/y, () => readFeatureTest(scanner));
  if (scanner.sees('/'))
    scanner.fail(message('Espalier does not support {{syntax}}.', { syntax: '[f=a/g=b]' }));
  scanner.take(',');
  if (!scanner.take(']')) scanner.fail(message('Expected "," or "]" here.'));
  return tests;
}

function readArrow(scanner: Scanner): LabelTest | undefined {
  if (scanner.take(/->(?!>)/y)) return [];
  if (!scanner.take('-[')) return undefined;
  const label = readLabelTest(scanner);
  scanner.expect(']->');
  return label;
}

function readEdge(scanner: Scanner, source: Span, name: Span | undefined): Clause {
  const label =
    readArrow(scanner) ??
    scanner.fail(message('Expected features in [ ], an arrow or an order such as << after a name.'));
  if (!name && scanner.take('*')) return { kind: 'outgoing', node: source, label };
  return { kind: 'edge', name, source, target: readName(scanner), label };
}

function readComparison(scanner: Scanner): Clause {
  const left = readTerm(scanner);
  if (scanner.sees('!=')) scanner.fail(message('"Differs from" is written <>.'));
  const symbol = scanner.take(/<>|<=|>=|[=<>≤≥]/y);
  if (!symbol && (left.kind === 'feature' || left.kind === 'meta')) {
    return { kind: 'test', term: left, test: { kind: 'present' } };
  }
  if (!symbol) scanner.fail(message('Expected a comparison such as = or <.'));
  const operator = symbol.replace('≤', '<=').replace('≥', '>=') as Comparison;
  const isEquality = operator === '=' || operator === '<>';
  if (!isEquality || scanner.sees(TERM_START) || !(left.kind === 'feature' || left.kind === 'meta')) {
    return { kind: 'compare', left, operator, right: readTerm(scanner) };
  }
  const isLabel = left.kind === 'feature' && left.features[0] === 'label';
  return {
    kind: 'test',
    term: left,
    test: readValueTest(scanner, operator === '<>', isLabel ? readLabel : readValue),
  };
}
