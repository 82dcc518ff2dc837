import { RE2JS, RE2JSException } from 're2js';
import { type Message, message } from '#core/common';
import type { Scanner, Span } from '../scanner.js';
import { type Pattern, type Request, testsOf } from './request.js';

/** A regular expression, if one is next. RE2 runs it, in time that grows only with the length of the text. */
export function readPattern(scanner: Scanner): Pattern | undefined {
  if (!scanner.sees(/re"|\//y)) return undefined;
  const start = scanner.skip();
  if (scanner.touching('re')) {
    const expression = scanner.quoted() ?? '';
    const span = scanner.since(start);
    return compile(scanner, span, fromOcaml(expression), 0);
  }
  const span = scanner.need(
    /\/(?:[^/\\\r\n]|\\.)*\/i?/y,
    message('This regular expression is never closed.'),
  );
  const flags = span.text.endsWith('i') ? RE2JS.CASE_INSENSITIVE : 0;
  return compile(scanner, span, span.text.slice(1, span.text.lastIndexOf('/')), flags);
}

function compile(scanner: Scanner, span: Span, expression: string, flags: number): Pattern {
  if (/(?<!\\)(?:\\\\)*(?:\\[1-9]|\(\?<?[=!])/.test(expression)) {
    scanner.fail(
      message('Espalier does not support back-references or look-around in regular expressions.'),
      span,
    );
  }
  try {
    const compiled = RE2JS.compile(expression, flags);
    return { source: span.text, test: (text) => compiled.testExact(text) };
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    const reason = error.message.replace(/^error parsing regexp: /, '');
    return scanner.fail(message('This regular expression cannot be read: {{reason}}', { reason }), span);
  }
}

/** `re"…"` has the syntax of OCaml's Str, where `\|`, `\(` and `\)` are the operators and `|(){}` plain. */
function fromOcaml(expression: string): string {
  return expression.replace(/\[\^?\]?[^\]]*\]|\\.|[|(){}]/gsu, (part) => {
    if (part.startsWith('[')) return `[${part.slice(1, -1).replace(/[\\[\]]/g, '\\$&')}]`;
    if (!part.startsWith('\\')) return `\\${part}`;
    const escaped = part.slice(1);
    if ('|()'.includes(escaped)) return escaped;
    return /[b1-9]/.test(escaped) ? part : RE2JS.quote(escaped);
  });
}

/** A warning for each `re"…"` that looks written in another dialect, and so would silently find too little. */
export function dialectWarnings(request: Request): Message[] {
  return testsOf(request).flatMap(({ test }) =>
    test.kind === 'pattern' && looksLikePcre(test.pattern)
      ? message('In {{source}}, | ( ) { } and \\w are plain characters. For the usual syntax, write /…/.', {
          source: test.pattern.source,
        })
      : [],
  );
}

function looksLikePcre({ source }: Pattern): boolean {
  return source.startsWith('re') && /(?<!\\)[|(]|\{\d|\\[dws]/.test(source.replace(/\[[^\]]*\]/g, ''));
}
