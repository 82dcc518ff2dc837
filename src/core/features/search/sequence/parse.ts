import { message } from '#core/common';
import { isSpanKey } from '../corpus/layer-items.js';
import { FIELDS, isField, isLayerName } from '../corpus/property.js';
import { Scanner, type Span } from '../scanner.js';
import type { Condition, TokenPattern, ValueCondition } from './pattern.js';

export interface Sequence {
  readonly tokens: readonly TokenPattern[];
  /** Every tag that the text names. */
  readonly tags: readonly Span[];
  /** Every extra column that it names. */
  readonly columns: readonly Span[];
}

const MAX_TOKENS = 200;
const TAG = /[^\s+|:{}!*=()[\]<>"]+/y;
const KEY = /[^\s=,()+|"]+/y;
const COLUMN = /[\p{L}\p{N}_][\p{L}\p{N}_.-]*(?::[\p{L}\p{N}_.-]+)*(?=\s*=)/uy;
/** After a value, a column with a colon in its name is known by its capitals, and by not ending in a field. */
const NEXT_CONDITION = String.raw`:\s*(?:[A-Za-z]\w*|(?:[A-Z][A-Z\d_]*:)+(?!(?:${FIELDS.join('|').toUpperCase()})\b)[A-Z][A-Z\d_]*)\s*=`;
/** A colon belongs to the value, as in `nsubj:pass`, unless a condition follows it. */
const BARE_VALUE = new RegExp(
  String.raw`(?:(?!${NEXT_CONDITION}|>\s*(?:[+|{]|$|${NEXT_CONDITION}))[^+|{"\r\n])+`,
  'y',
);
const BARE_ITEM_VALUE = /(?:(?!>\s*[|,)])[^+|{",)\r\n])+/y;
/** An apostrophe is a letter in `'s`, so it quotes only a whole value. */
const SINGLE_QUOTED = /'[^'=]+'(?=\s*(?:[+|{:,)>]|$))/y;

/** Reads the syntax of conllu_tools. It throws a `QueryError`. */
export function parseSequence(source: string): Sequence {
  const scanner = new Scanner(source, /\s*/y);
  const tags: Span[] = [];
  const columns: Span[] = [];
  let count = 0;
  const tokens = scanner.list('+', () => {
    if (++count > MAX_TOKENS)
      scanner.fail(message('A query can have {{limit}} parts at most.', { limit: MAX_TOKENS }));
    return readToken(scanner, tags, columns);
  });
  if (scanner.sees(/\[|-\[|->|>|<|\{/y)) {
    scanner.fail(message('This is not part of a sequence. A tree query is written inside pattern { … }.'));
  }
  if (!scanner.isAtEnd)
    scanner.fail(message('Expected "+" before the next word, or ":" before a condition.'));
  return { tokens, tags, columns };
}

function readToken(scanner: Scanner, allTags: Span[], columns: Span[]): TokenPattern {
  const negate = scanner.take('!') !== undefined;
  const complaint = message('Expected a tag such as NOUN, or * for any word.');
  const tags = scanner.take('*') ? [] : scanner.list('|', () => scanner.need(TAG, complaint));
  allTags.push(...tags);
  const [first] = tags;
  if (first && scanner.sees('=')) {
    scanner.fail(
      message('A condition follows a tag or a star, as in *:{{field}}=…', { field: first.text }),
      first,
    );
  }
  const conditions: Condition[] = first ? [{ key: 'upos', values: tags.map(({ text }) => text) }] : [];
  const range = readRange(scanner);
  while (scanner.take(':')) conditions.push(readLayerCondition(scanner, columns) ?? readCondition(scanner));
  if (range && scanner.sees('{')) scanner.fail(message('This word already has a number of repetitions.'));
  return { conditions, negate, ...(range ?? readRange(scanner)) };
}

function readRange(scanner: Scanner): { min: number; max: number } | undefined {
  if (!scanner.sees('{')) return undefined;
  const span = scanner.need(
    /\{\s*(?:\d+\s*(?:,\s*\d*\s*)?|,\s*\d+\s*)\}/y,
    message('Write a repetition as {2} or {1,3}.'),
  );
  const [low = '', high = low] = span.text.replace(/[{}\s]/g, '').split(',');
  const range = { min: Number(low), max: high === '' ? Infinity : Number(high) };
  if (range.min > range.max) scanner.fail(message('The smaller number comes first.'), span);
  return range;
}

function readLayerCondition(scanner: Scanner, columns: Span[]): Condition | undefined {
  const start = scanner.skip();
  const name = scanner.touching(COLUMN);
  if (name === undefined || !isLayerName(name) || isField(name.split(':')[0]!.toLowerCase())) {
    scanner.at = start;
    return undefined;
  }
  if (!isSpanKey(name)) columns.push({ text: name, start });
  scanner.expect('=');
  return readValues(scanner, name, BARE_VALUE);
}

function readCondition(scanner: Scanner): Condition {
  const fields = FIELDS.join(', ');
  const name = scanner.need(
    /[\p{L}\p{N}_]+/uy,
    message('Expected one of the fields {{fields}}.', { fields }),
  );
  const field = name.text.toLowerCase();
  if (!isField(field)) {
    scanner.fail(
      message('"{{name}}" is not one of the fields {{fields}}.', { name: name.text, fields }),
      name,
    );
  }
  scanner.expect('=');
  const isGroup = scanner.sees(
    field === 'feats' || field === 'misc' ? /!?(?:any|all)?\(/y : /(?:any)?\(\w+=/y,
  );
  return isGroup ? readGroup(scanner, field) : readValues(scanner, field, BARE_VALUE);
}

function readGroup(scanner: Scanner, key: string): Condition {
  if (key !== 'feats' && key !== 'misc')
    scanner.fail(message('Only feats and misc take conditions in brackets.'));
  const negate = scanner.take('!') !== undefined;
  const any = scanner.take(/any|all/y) === 'any';
  scanner.expect('(');
  const conditions = scanner.list(',', () => {
    const name = scanner.need(KEY, message('Expected a feature and its value, such as Case=Nom.'));
    scanner.expect('=');
    return readValues(scanner, name.text, BARE_ITEM_VALUE);
  });
  scanner.expect(')');
  return { key, conditions, any, negate };
}

interface Alternative {
  readonly value: string;
  readonly isOpened: boolean;
  readonly isClosed: boolean;
}

/** Marks at the two ends hold for every alternative, as in `<un|in`; marks between them, each for its own. */
function readValues(scanner: Scanner, key: string, bare: RegExp): Condition {
  const negate = scanner.take('!') !== undefined;
  const alternatives = scanner.list('|', () => readAlternative(scanner, bare));
  const last = alternatives.length - 1;
  if (
    alternatives.some(
      ({ isOpened, isClosed }, place) => (isOpened && place > 0) || (isClosed && place < last),
    )
  ) {
    const conditions = alternatives.map((one) => ({ key, values: [one.value], match: matchOf(one, one) }));
    return { conditions, any: true, negate };
  }
  const match = matchOf(alternatives[0]!, alternatives[last]!);
  return { key, values: alternatives.map(({ value }) => value), match, negate };
}

function readAlternative(scanner: Scanner, bare: RegExp): Alternative {
  if (scanner.sees('!'))
    scanner.fail(message('"!" stands once, before all the values. For the character itself, use quotes.'));
  const isOpened = scanner.take('<') !== undefined;
  const value =
    scanner.quoted() ??
    scanner.take(SINGLE_QUOTED)?.slice(1, -1) ??
    scanner
      .need(bare, message('Expected a value. Put one with special characters in double quotes.'))
      .text.trimEnd();
  return { value, isOpened, isClosed: scanner.take('>') !== undefined };
}

function matchOf({ isOpened }: Alternative, { isClosed }: Alternative): ValueCondition['match'] {
  if (isOpened) return isClosed ? 'contains' : 'startsWith';
  return isClosed ? 'endsWith' : 'equals';
}
