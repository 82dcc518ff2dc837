import { lineFinder, type Message, message, parseJson, UserError } from '#core/common';
import { findFlaws, type Flaw } from './consistency.js';
import { ENRICHED_FORMAT, ENRICHED_VERSION, type EnrichedDocument, enrichedSchema } from './document.js';

/** An error in an enriched document. */
export interface EnrichedProblem {
  readonly line: number;
  readonly sentence: string | undefined;
  readonly code: string;
  readonly message: Message;
}

const FORMAT_MEMBER = new RegExp(`"format"\\s*:\\s*"${ENRICHED_FORMAT}"`);

/** Whether a text, or its start, is meant as an enriched document. It may be a broken one. */
export function looksEnriched(text: string): boolean {
  return /^\s*\{/.test(text) && FORMAT_MEMBER.test(text);
}

function inspect(value: unknown): { document?: EnrichedDocument; flaws: Flaw[] } {
  const { data, error } = enrichedSchema.safeParse(value);
  if (data) return { document: data, flaws: findFlaws(data) };
  const { version } = Object(value) as { version?: unknown };
  if (typeof version === 'number' && version > ENRICHED_VERSION) {
    const text = message('The document is of version {{version}}, which needs a newer Espalier.', {
      version,
    });
    return { flaws: [{ path: ['version'], code: 'version', message: text }] };
  }
  const flaws = error.issues.map(({ path, message: reason }) => {
    const text = message('{{place}} does not follow the schema: {{reason}}', {
      place: `/${path.join('/')}`,
      reason,
    });
    return { path, code: 'schema', message: text };
  });
  return { flaws };
}

function read(json: string): { document?: EnrichedDocument; problems: EnrichedProblem[] } {
  const parsed = parseJson(json);
  if ('line' in parsed) {
    const text = message('This is not JSON: {{reason}}', { reason: parsed.reason });
    return { problems: [{ line: parsed.line, sentence: undefined, code: 'enriched-json', message: text }] };
  }
  const { document, flaws } = inspect(parsed.value);
  if (flaws.length === 0) return { document, problems: [] };
  const lineOf = lineFinder(json);
  const problems = flaws.map(({ path, sentence, code, message: text }) => ({
    line: lineOf(path),
    sentence,
    code: `enriched-${code}`,
    message: text,
  }));
  return { problems: problems.sort((a, b) => a.line - b.line) };
}

/** The errors of a document's JSON: in its syntax, its schema, its spans, its references and its trees. */
export function checkEnriched(json: string): EnrichedProblem[] {
  return read(json).problems;
}

/** Reads a document, or throws a `UserError` about its first error. */
export function parseEnriched(json: string): EnrichedDocument {
  const { document, problems } = read(json);
  if (document) return document;
  const { line, message: reason } = problems[0]!;
  throw new UserError('Line {{line}} of the enriched document: {{reason}}', { line, reason: reason.text });
}

/** A checked copy of a document. */
export function soundDocument(value: unknown): EnrichedDocument {
  const { document, flaws } = inspect(value);
  if (document && flaws.length === 0) return document;
  const { path, message: reason } = flaws[0]!;
  throw new UserError('At {{place}} of the enriched document: {{reason}}', {
    place: `/${path.join('/')}`,
    reason: reason.text,
  });
}
