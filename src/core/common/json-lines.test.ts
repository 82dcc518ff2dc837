import { expect, test } from 'vitest';
import { lineFinder, parseJson } from './json-lines.js';

test('a value is found by its path, past brackets in strings and empty containers', () => {
  const lineOf = lineFinder('{"a": "[{\\"",\r\n"b": [{},\n[],\n{"c":\n1}]}');
  expect([['a'], ['b'], ['b', 1], ['b', 2, 'c'], ['b', 2, 'missing']].map(lineOf)).toEqual([1, 2, 3, 5, 4]);
});

const FILLER = '"filler": "of some length",\n';

test.each([
  [`{\n${FILLER}"a": x,\n${FILLER}"b": 1}`, 3],
  [`{\n${FILLER}${FILLER}"a":\nx}`, 5],
  [`[\nx,\n${FILLER}${FILLER}1]`, 2],
  [`{\n${FILLER}"a" 1,\n${FILLER}"b": 1}`, 3],
  [`{\n${FILLER}"a":\n`, 3],
])('the syntax error of %j is on line %i', (json, line) => {
  expect(parseJson(json)).toEqual({ line, reason: expect.any(String) });
});
