import { message } from '#core/common';
import { readMetaKey } from '../cluster-key.js';
import type { Scanner, Span } from '../scanner.js';
import { readFeatureName, readFeatureNames } from './features.js';
import { isLabelFeature } from './labels.js';
import { readPattern } from './patterns.js';
import type { FeatureTest, LabelTest, Term, ValueTest } from './request.js';

const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_']*\$?/uy;
export const NUMBER = /-?\d+(?:\.\d+)?(?![\p{L}\p{N}_])/uy;
export const TERM_START = /[\p{L}_][\p{L}\p{M}\p{N}_']*\$?(?:\.[\p{L}\p{N}_"]|\s*\()/uy;
const BARE_VALUE = /-?[\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}_'.$-]*/uy;
const BARE_LABEL = /[^\s|,\]=<>!"^;{}]+/y;

export function readName(scanner: Scanner): Span {
  return scanner.need(NAME, message('Expected a name such as X.'));
}

export function readValue(scanner: Scanner): string {
  if (scanner.sees(TERM_START)) {
    scanner.fail(
      message(
        'Espalier does not support lexicons. Put a value with a dot in quotes, and compare two nodes in a clause of its own.',
      ),
    );
  }
  const complaint = message('Expected a value. Put one with special characters in double quotes.');
  return scanner.quoted() ?? scanner.need(BARE_VALUE, complaint).text;
}

export function readLabel(scanner: Scanner): string {
  return scanner.quoted() ?? scanner.need(BARE_LABEL, message('Expected a relation such as nsubj.')).text;
}

/** What follows `=` or `<>`. */
export function readValueTest(scanner: Scanner, negate: boolean, readOne = readValue): ValueTest {
  if (!negate && scanner.take('*')) return { kind: 'present' };
  const pattern = readPattern(scanner);
  if (pattern) return { kind: 'pattern', pattern, negate };
  return { kind: 'oneOf', values: scanner.list('|', () => readOne(scanner)), negate };
}

/** `!name`, `name`, `name = …` or `name <> …`. */
export function readFeatureTest(
  scanner: Scanner,
  readKey = readFeatureName,
  readOne = readValue,
): FeatureTest {
  if (scanner.take('!')) return { feature: readKey(scanner), test: { kind: 'absent' } };
  const feature = readKey(scanner);
  if (scanner.sees('!=')) scanner.fail(message('"Differs from" is written <>.'));
  const operator = scanner.take(/=|<>/y);
  return {
    feature,
    test: operator ? readValueTest(scanner, operator === '<>', readOne) : { kind: 'present' },
  };
}

export function readLabelFeature(scanner: Scanner): string {
  const start = scanner.skip();
  const feature = readFeatureName(scanner);
  if (isLabelFeature(feature)) return feature;
  return scanner.fail(message('The parts of a relation are 1, 2, deep and enhanced.'), scanner.since(start));
}

/** What stands between the brackets of an edge. */
export function readLabelTest(scanner: Scanner): LabelTest {
  if (scanner.sees(/!|\w+\s*(?:=|<>)/y)) {
    return scanner.list(',', () => readFeatureTest(scanner, readLabelFeature, readLabel));
  }
  return [{ feature: 'label', test: readValueTest(scanner, scanner.take('^') !== undefined, readLabel) }];
}

/** `X.lemma`, `meta.text`, `length(X,Y)` or a number. */
export function readTerm(scanner: Scanner): Term {
  const number = scanner.take(NUMBER);
  if (number) return { kind: 'number', value: Number(number) };
  const key = readMetaKey(scanner);
  if (key !== undefined) return { kind: 'meta', key };
  if (!scanner.sees(TERM_START)) scanner.fail(message('Expected a feature such as X.lemma, or a number.'));
  const owner = readName(scanner);
  if (scanner.touching('.')) return { kind: 'feature', owner, features: readFeatureNames(scanner) };
  if (owner.text !== 'length' && owner.text !== 'delta') {
    scanner.fail(message('Espalier does not support {{syntax}}.', { syntax: `${owner.text}(…)` }), owner);
  }
  scanner.expect('(');
  const from = readName(scanner);
  scanner.expect(',');
  const to = readName(scanner);
  scanner.expect(')');
  return { kind: owner.text, from, to };
}
