import { type JSONPath, visit } from 'jsonc-parser';

export type JsonPath = readonly PropertyKey[];

/** Tells on which line, from 1, a value of some well-formed JSON starts, or else its nearest container. */
export function lineFinder(json: string): (path: JsonPath) => number {
  const lines = new Map<string, number>();
  const note = (
    _offset: number,
    _length: number,
    line: number,
    _column: number,
    path: () => JSONPath,
  ): void => void lines.set(path().join('/'), line + 1);
  visit(json, { onObjectBegin: note, onArrayBegin: note, onLiteralValue: (_, ...place) => note(...place) });
  const find = (wanted: JsonPath): number =>
    lines.get(wanted.join('/')) ?? (wanted.length === 0 ? 1 : find(wanted.slice(0, -1)));
  return find;
}

/** Parses JSON, or gives the line and the reason of its syntax error. */
export function parseJson(json: string): { value: unknown } | { line: number; reason: string } {
  try {
    return { value: JSON.parse(json) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    let line: number | undefined;
    try {
      visit(
        json.trimEnd(),
        { onError: (_code, _offset, _length, at) => (line ??= at + 1) },
        { disallowComments: true },
      );
    } catch {
      // The parser is recursive, and brackets may be nested without end.
    }
    return { line: line ?? 1, reason: error.message.replace(/\s+/g, ' ') };
  }
}
