export type JsonPath = readonly PropertyKey[];

/** V8 quotes this many characters on either side of an unexpected one. */
const CONTEXT_LENGTH = 10;

/** Tells on which line, from 1, a value of some well-formed JSON starts, or else its nearest container. */
export function lineFinder(json: string): (path: JsonPath) => number {
  const lines = new Map<string, number>();
  const path: (string | number)[] = [];
  let line = 1;
  let awaitsKey = false;
  for (const [token] of json.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|\r\n?|[\n{}[\],]|[^\s{}[\],:"]+/g)) {
    const last = path.at(-1);
    if (/^[\r\n]/.test(token)) line++;
    else if (token === '}' || token === ']') {
      path.pop();
      awaitsKey = false;
    } else if (token === ',') {
      if (typeof last === 'number') path[path.length - 1] = last + 1;
      else awaitsKey = true;
    } else if (awaitsKey) {
      path[path.length - 1] = token.slice(1, -1);
      awaitsKey = false;
    } else {
      lines.set(path.join('/'), line);
      if (token === '[') path.push(0);
      if (token === '{') path.push('');
      awaitsKey = token === '{';
    }
  }
  const find = (wanted: JsonPath): number =>
    lines.get(wanted.join('/')) ?? (wanted.length === 0 ? 1 : find(wanted.slice(0, -1)));
  return find;
}

/** The line of a syntax error. The engine's message gives its position, or else the text around it. */
export function lineOfSyntaxError(json: string, { message }: SyntaxError): number {
  const [, cutBefore, around = '', cutAfter] =
    /, (\.\.\.)?"(.*)"(\.\.\.)? is not valid JSON$/s.exec(message) ?? [];
  const [, token] = /^Unexpected token '(.)'/s.exec(message) ?? [];
  const within = cutBefore
    ? CONTEXT_LENGTH
    : cutAfter
      ? around.length - CONTEXT_LENGTH
      : around.lastIndexOf(token ?? '');
  const quoted = around === '' ? json.trimEnd().length : json.indexOf(around) + within;
  const position = Number(/ at position (\d+)(?: \(.*\))?$/.exec(message)?.[1] ?? quoted);
  return json.slice(0, position).split(/\r\n?|\n/).length;
}
