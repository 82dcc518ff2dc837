import { message } from '#core/common';
import { type KeyReader, NO_VALUE } from '../matcher.js';
import type { Scanner } from '../scanner.js';
import { termReader, type TermValue, toNumber } from './constraints.js';
import { NO_EDGE } from './graph.js';
import { checkName, checkNames, checkTerm, type Names } from './names.js';
import { readBlock } from './parse.js';
import { readClause, readItems } from './parse-clauses.js';
import { NUMBER, readName, readTerm, TERM_START } from './parse-values.js';
import { extensionCheck } from './plan.js';
import type { Scope, Variable, Variables } from './scope.js';

/** Reads one of Grew's cluster keys. */
export function readTreeKey(scanner: Scanner, scope: Scope, variables: Variables): KeyReader {
  const names: Names = new Map([...variables].map(([name, { kind }]) => [name, kind]));
  if (scanner.take(/whether\b/y) ?? scanner.sees('{')) {
    const clauses = scanner.sees('{') ? readBlock(scanner, readClause) : readItems(scanner, readClause);
    checkNames(scanner, clauses, names);
    const holds = extensionCheck(scope, clauses, variables);
    return () => (holds() ? 'Yes' : 'No');
  }
  if (scanner.sees(TERM_START)) {
    const term = readTerm(scanner);
    checkTerm(scanner, names, term);
    const read = termReader(scope, variables, term);
    const spell = scanner.take('[') ? readIntervals(scanner) : (value: TermValue) => value?.toString();
    return () => spell(read()) ?? NO_VALUE;
  }

  if (!scanner.sees(/[^\s#<-]+\s*(?:#|<?->)/y)) {
    scanner.fail(message('Expected a cluster key such as X.lemma, e.label, X#Y or meta.speaker.'));
  }
  const readNode = (): Variable => {
    const name = readName(scanner);
    checkName(scanner, names, name, 'node');
    return variables.get(name.text)!;
  };
  const nodes = scanner.list('#', readNode);
  if (nodes.length > 1)
    return () =>
      nodes
        .toSorted((a, b) => a.value - b.value)
        .map(({ name }) => name)
        .join(' << ');
  return linkReader(scope, nodes[0]!, scanner.take(/<?->/y) === '<->', readNode());
}

function linkReader(scope: Scope, first: Variable, isEitherWay: boolean, second: Variable): KeyReader {
  const labels = (from: Variable, to: Variable): string[] => {
    const { firstIn, nextIn, source } = scope.graph;
    const found: string[] = [];
    for (let edge = firstIn[to.value]!; edge !== NO_EDGE; edge = nextIn[edge]!) {
      if (source[edge] === from.value) found.push(scope.labelOf(edge));
    }
    return found;
  };
  return () => {
    const links = [
      ...labels(first, second),
      ...(isEitherWay ? labels(second, first).map((label) => `-${label}`) : []),
    ];
    return links.length > 1 ? '__multi__' : (links[0] ?? '__none__');
  };
}

/** `[gap=100, min=0, max=800]` sorts numbers into intervals. */
function readIntervals(scanner: Scanner): (value: TermValue) => string | undefined {
  const complaint = message('Write intervals as [gap=100], or [gap=100, min=0, max=800].');
  const start = scanner.skip();
  const settings = scanner.list(',', () => {
    const { text: name } = scanner.need(/gap|min|max/y, complaint);
    scanner.expect('=');
    return [name, Number(scanner.need(NUMBER, complaint).text)] as const;
  });
  const { gap = 0, min = -Infinity, max = Infinity } = Object.fromEntries(settings);
  if (gap <= 0) scanner.fail(complaint, scanner.since(start));
  scanner.expect(']');
  const origin = [min, max].find(Number.isFinite) ?? 0;
  const round = (number: number): number => Number(number.toPrecision(12));
  return (value) => {
    const number = toNumber(value);
    if (Number.isNaN(number)) return undefined;
    if (number < min) return `]-∞, ${min}[`;
    if (number >= max) return `[${max}, +∞[`;
    const low = origin + Math.floor(round((number - origin) / gap)) * gap;
    return `[${round(low)}, ${round(Math.min(low + gap, max))}[`;
  };
}
