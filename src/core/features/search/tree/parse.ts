import { message } from '#core/common';
import { Scanner } from '../scanner.js';
import { checkNames } from './names.js';
import { readClause, readGlobalClause, readItems } from './parse-clauses.js';
import type { Clause, Filter, Request } from './request.js';

/** White space, and comments from `%` to the end of the line. */
const GAP = /(?:\s+|%.*)*/y;

export function grewScanner(source: string): Scanner {
  return new Scanner(source, GAP);
}

/** Whether a text is meant as Grew rather than as a sequence. */
export function isGrew(source: string): boolean {
  return grewScanner(source).sees(
    /(?:pattern|with|without|global|commands|rule|strat|package|import|include)\b(?![+:|])/y,
  );
}

export function readBlock<Item>(scanner: Scanner, read: (scanner: Scanner) => Item): Item[] {
  scanner.expect('{');
  const items = readItems(scanner, read);
  scanner.expect('}');
  return items;
}

/** Reads the items of a request for as long as they come. It throws a `QueryError`. */
export function readRequest(scanner: Scanner): Request {
  const pattern: Clause[] = [];
  const filters: Filter[] = [];
  const keyword = /(?:pattern|without|with|global)\b/y;
  if (!scanner.sees(keyword)) failAtItem(scanner);
  for (let item; (item = scanner.take(keyword));) {
    const clauses = readBlock(scanner, item === 'global' ? readGlobalClause : readClause);
    if (item.startsWith('with')) filters.push({ negate: item === 'without', clauses });
    else pattern.push(...clauses);
  }
  const names = checkNames(scanner, pattern);
  for (const { clauses } of filters) checkNames(scanner, clauses, names);
  return { pattern, filters };
}

export function parseRequest(source: string): Request {
  const scanner = grewScanner(source);
  const request = readRequest(scanner);
  if (!scanner.isAtEnd) failAtItem(scanner);
  return request;
}

function failAtItem(scanner: Scanner): never {
  const isRule = scanner.sees(/(?:commands|rule)\b/y);
  return scanner.fail(
    isRule
      ? message('This is a rewrite rule, where a query is expected.')
      : message('Expected pattern, with, without or global.'),
  );
}
