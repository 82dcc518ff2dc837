import { parseJson, UserError } from '#core/common';
import { checkTokenCount, columnsOf, readSentence, splitSentences, terminated, Treebank } from '#core/conllu';
import { type Columns, Comment, STANDARD_COLUMNS, UNSET } from '#core/model';
import type { Conversion } from '../format.js';
import { JSON_VERSION, usualText } from './write.js';

type Members = Readonly<Record<string, unknown>>;

interface Context {
  readonly columns: Columns;
  readonly dropped: Set<string>;
  /** The sentence's position, from 1. */
  readonly number: number;
}

/** The names that other tools give to the fields. */
const COLUMN_OF: ReadonlyMap<string, string> = new Map([
  ...STANDARD_COLUMNS.map((column) => [column.toLowerCase(), column] as const),
  ['text', 'FORM'],
  ['word', 'FORM'],
  ['upostag', 'UPOS'],
  ['xpostag', 'XPOS'],
]);
const SENTENCE_MEMBERS = ['tokens', 'words', 'comments', 'metadata', 'source', 'id', 'sent_id', 'text'];

const isMembers = (value: unknown): value is Members =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isScalar = (value: unknown): value is string | number | boolean =>
  ['string', 'number', 'boolean'].includes(typeof value);
const listOf = (value: unknown): readonly unknown[] | undefined => (Array.isArray(value) ? value : undefined);
const tokensOf = (value: unknown): readonly unknown[] | undefined =>
  listOf(isMembers(value) ? (value.tokens ?? value.words) : value);

function parse(text: string): unknown {
  const parsed = parseJson(text);
  if ('value' in parsed) return parsed.value;
  throw new UserError('Line {{line}}: this is not valid JSON ({{reason}}).', parsed);
}

/** Reads our own form, an array of sentences, one sentence, or a bare array of tokens. */
export function readJson(text: string): Conversion<Treebank> {
  const value = parse(text);
  const document = isMembers(value) && 'sentences' in value ? value : undefined;
  if (typeof document?.version === 'number' && document.version > JSON_VERSION) {
    throw new UserError('This JSON is of version {{version}}, which needs a newer Espalier.', {
      version: document.version,
    });
  }
  const isSeries = listOf(value)?.every(tokensOf);
  const sentences = document ? listOf(document.sentences) : isSeries ? listOf(value) : [value];
  if (!sentences) throw new UserError('"sentences" must be an array.');

  const header = typeof document?.header === 'string' ? splitSentences(document.header).header : '';
  const dropped = new Set(
    Object.keys(document ?? {}).filter((key) => !['version', 'header', 'sentences'].includes(key)),
  );
  const columns = columnsOf(header);
  const texts = sentences.map((sentence, place) => {
    const own = readRecord(sentence, { columns, dropped, number: place + 1 });
    return place < sentences.length - 1 && own ? terminated(own) : own;
  });
  return { output: new Treebank(texts.filter(Boolean), header), dropped: [...dropped], notes: [] };
}

function readRecord(value: unknown, context: Context): string {
  const tokens = tokensOf(value);
  if (!tokens) {
    throw new UserError(
      'Sentence {{number}} must be an array of tokens such as [{"form": "hello"}], or have "tokens".',
      {
        number: context.number,
      },
    );
  }
  checkTokenCount(tokens.length, 1);
  const members = isMembers(value) ? value : {};
  for (const key of Object.keys(members)) if (!SENTENCE_MEMBERS.includes(key)) context.dropped.add(key);

  let wordCount = 0;
  const rows = tokens.map((token, place) => {
    const row = readToken(token, wordCount + 1, place + 1, context);
    if (/^\d+\t/.test(row) || context.columns[0] !== 'ID') wordCount++;
    return row;
  });
  const lines = [...commentsOf(members), ...rows];
  const text = lines.length > 0 ? `${lines.join('\n')}\n\n` : '';
  // The source only lends its layout. Where the fields were changed since, they win.
  const { source } = members;
  return typeof source === 'string' && usualText(readSentence(source, context.columns)) === text
    ? source
    : text;
}

function commentsOf({ comments, metadata, id, sent_id, text }: Members): string[] {
  const lines = (listOf(comments) ?? [comments])
    .filter(isScalar)
    .flatMap((line) => `${line}`.split(/[\r\n]+/));
  const written = lines.map((line) => (line.startsWith('#') ? line : `# ${line}`));
  const keys = new Set(written.map((line) => new Comment(line).key));
  const pairs = Object.entries({ sent_id: sent_id ?? id, text, ...(isMembers(metadata) && metadata) });
  const added = pairs.flatMap(([key, value]) =>
    keys.has(key) || (value !== null && !isScalar(value))
      ? []
      : Comment.of(key, value === null ? null : `${value}`).text,
  );
  return [...written, ...added.map((line) => line.replace(/[\r\n]+/g, ' '))];
}

function readToken(value: unknown, wordNumber: number, token: number, context: Context): string {
  const place = { number: context.number, token };
  const members = typeof value === 'string' ? { form: value } : isMembers(value) ? value : {};
  if (typeof members.malformed === 'string' && /^[^\r\n]+$/.test(members.malformed)) return members.malformed;

  const cells = new Map<string, string | undefined>();
  for (const [key, field] of Object.entries(members)) {
    const column = COLUMN_OF.get(key.toLowerCase());
    if (column && !cells.has(column)) cells.set(column, cellText(column, field));
    else if (key !== 'extra') context.dropped.add(key);
  }
  for (const [column, field] of Object.entries(isMembers(members.extra) ? members.extra : {})) {
    if (context.columns.includes(column)) cells.set(column, cellText(column, field));
    else context.dropped.add(column);
  }
  if (!cells.has('FORM')) throw new UserError('Sentence {{number}}, token {{token}} has no "form".', place);
  if (!cells.has('ID')) cells.set('ID', `${wordNumber}`);
  for (const [column, cell] of cells) {
    if (cell !== undefined && !/[\t\r\n]/.test(cell)) continue;
    throw new UserError(
      'Sentence {{number}}, token {{token}}: "{{field}}" must be text without tabs or line breaks.',
      {
        ...place,
        field: column.toLowerCase(),
      },
    );
  }
  return context.columns.map((column) => cells.get(column) || UNSET).join('\t');
}

/** A field as CoNLL-U spells it. FEATS and MISC may be objects or lists, and a range may be `[2, 3]`. */
function cellText(column: string, value: unknown): string | undefined {
  if (value === null) return UNSET;
  if (isScalar(value)) return `${value}`;
  const list = listOf(value);
  if (list && !list.every(isScalar)) return undefined;
  if (column === 'ID') return list?.join(list.length === 2 ? '-' : '');
  if (!['FEATS', 'DEPS', 'MISC'].includes(column)) return undefined;
  const items =
    list ??
    Object.entries(value as Members).map(([key, item]) =>
      isScalar(item) ? `${key}${column === 'DEPS' ? ':' : '='}${item}` : item === null ? key : undefined,
    );
  return items.every(isScalar) ? items.join('|') : undefined;
}
