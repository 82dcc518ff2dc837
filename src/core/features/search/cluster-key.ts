import { message } from '#core/common';
import type { KeyReader } from './matcher.js';
import { Scanner } from './scanner.js';

/** Reads one key, or a tuple of them such as `(X.upos, Y.upos)`. */
export function parseClusterKey(key: string, readOne: (scanner: Scanner) => KeyReader): KeyReader {
  const scanner = new Scanner(key, /\s*/y);
  const reader = scanner.take('(') ? readTuple(scanner, readOne) : readOne(scanner);
  if (!scanner.isAtEnd) scanner.fail(message('The cluster key should end here.'));
  return reader;
}

function readTuple(scanner: Scanner, readOne: (scanner: Scanner) => KeyReader): KeyReader {
  const readers = scanner.list(',', () => readOne(scanner));
  scanner.expect(')');
  return () => `(${readers.map((read) => read()).join(', ')})`;
}

/** The key of `meta.speaker`, if that is what comes next. */
export function readMetaKey(scanner: Scanner): string | undefined {
  return scanner.take('meta.') ? readMetaName(scanner) : undefined;
}

export function readMetaName(scanner: Scanner): string {
  const complaint = message('Expected a metadata key such as sent_id.');
  return scanner.quoted() ?? scanner.need(/[\p{L}_][\p{L}\p{M}\p{N}_.-]*(?:\[\w+\])?/uy, complaint).text;
}
