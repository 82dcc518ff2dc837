export type JsonPath = readonly PropertyKey[];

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

/** The line of a syntax error, where the engine's message gives its position. */
export function lineOfSyntaxError(json: string, error: SyntaxError): number {
  const position = /position (\d+)/.exec(error.message)?.[1];
  return position === undefined ? 1 : json.slice(0, Number(position)).split(/\r\n?|\n/).length;
}
