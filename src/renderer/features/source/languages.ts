import { readSentence } from '#core/conllu';
import { type Columns, UNIVERSAL_RELATIONS, UNIVERSAL_TAGS } from '#core/model';
import { type Choice, headsIn, metadataKeys, valuesFor } from '#renderer/features/tree/index.js';
import type { CodeLanguage, Span, Suggestion, TokenKind, TokenRule } from '#renderer/ui/code/language.js';
import type { SourceNotation } from './interpret.js';

const KIND_OF_COLUMN: Readonly<Record<string, TokenKind>> = {
  ID: 'number',
  LEMMA: 'string',
  UPOS: 'tag',
  XPOS: 'tag',
  HEAD: 'number',
  DEPREL: 'relation',
};

/** The kinds of the name and of the value in each item of a field that is a list. */
const LIST_COLUMNS: Readonly<
  Record<string, readonly [separator: string, name: TokenKind, value: TokenKind]>
> = {
  FEATS: ['=', 'keyword', 'plain'],
  DEPS: [':', 'number', 'relation'],
  MISC: ['=', 'key', 'plain'],
};

function conlluSpans(line: string, columns: Columns): Span[] {
  const spans: Span[] = [];
  let start = 0;
  const add = (text: string, kind: TokenKind): void => {
    if (text !== '') spans.push({ start, kind });
    start += text.length;
  };
  if (line.startsWith('#')) {
    const valueStart = line.indexOf('=') + 1 || line.length;
    add(line.slice(0, valueStart), 'comment');
    add(line.slice(valueStart), /^#\s*text\s*=/.test(line) ? 'plain' : 'comment');
    return spans;
  }
  line.split('\t').forEach((cell, place) => {
    const column = columns[place];
    const list = LIST_COLUMNS[column ?? ''];
    if (place > 0) add('\t', 'plain');
    if (column === undefined) add(cell, 'invalid');
    else if (cell === '_') add(cell, 'operator');
    else if (!list) add(cell, KIND_OF_COLUMN[column] ?? 'plain');
    else {
      for (const item of cell.split(/(\|)/)) {
        const valueStart = item.indexOf(list[0]) + 1 || item.length;
        add(item.slice(0, valueStart), item === '|' ? 'operator' : list[1]);
        add(item.slice(valueStart), list[2]);
      }
    }
  });
  return spans;
}

async function completeConllu(prefix: string, text: string, columns: Columns): Promise<Suggestion[]> {
  const sentence = readSentence(text.trimStart(), columns);
  const offer = (choices: readonly Choice[], typed: string): Suggestion[] =>
    choices
      // What is being typed is the word's value already, which makes it no suggestion.
      .filter(({ value, detail, count = 0 }) => value !== typed || detail !== undefined || count > 1)
      .map(({ value, detail }) => ({ text: value, detail, typed }));
  const key = /^#\s*([^=]*)$/.exec(prefix)?.[1];
  if (prefix.startsWith('#')) return key === undefined ? [] : offer(metadataKeys(sentence), key);

  const cells = prefix.split('\t');
  const column = columns[cells.length - 1] ?? '';
  const cell = cells.at(-1) ?? '';
  const token = sentence.token(cells[0] ?? '');
  const item = column in LIST_COLUMNS ? cell.slice(cell.lastIndexOf('|') + 1) : cell;
  if (column !== 'DEPS') return offer(await valuesFor(column, sentence, token), item);
  if (!item.includes(':')) return offer(headsIn(sentence.nodes), item);
  return offer(await valuesFor('DEPREL', sentence, token), item.slice(item.indexOf(':') + 1));
}

const COMMENT: TokenRule = [/^#.*/, 'comment'];
const ESCAPED: TokenRule = [/\\./, 'plain'];
const suggest = (values: readonly string[]): Suggestion[] => values.map((text) => ({ text }));

const OTHER_LANGUAGES: Readonly<Record<Exclude<SourceNotation, 'conllu'>, CodeLanguage>> = {
  cg3: {
    id: 'cg3',
    tokens: [
      [/^[#;:].*/, 'comment'],
      [/^"<.*>"/, 'plain'],
      [/"(?:[^"\\]|\\.)*"/, 'string'],
      [/@\S+/, 'relation'],
      [/#\d+(?:->|→)\d*/, 'number'],
      [/[^\s=]+=\S*/, 'keyword'],
      [/\S+/, 'tag'],
    ],
    complete: (prefix) =>
      suggest(
        /@\w*$/.test(prefix) ? UNIVERSAL_RELATIONS : /^\s+".*" \w*$/.test(prefix) ? UNIVERSAL_TAGS : [],
      ),
  },
  sd: {
    id: 'sd',
    tokens: [
      COMMENT,
      ESCAPED,
      [/^[^\s(\\]+(?=\()/, 'relation'],
      [/-\d+(?=[,)])/, 'number'],
      [/\/\S+/, 'tag'],
      [/[(),]/, 'operator'],
    ],
    complete: (prefix, text) =>
      suggest(/^[a-z]+$/.test(prefix) && !text.startsWith(prefix) ? UNIVERSAL_RELATIONS : []),
  },
  brackets: {
    id: 'brackets',
    tokens: [COMMENT, ESCAPED, [/(?<=\[)[^\s[\]]+/, 'relation'], [/[[\]]/, 'operator']],
    complete: (prefix) => suggest(/\[\w*$/.test(prefix) ? UNIVERSAL_RELATIONS : []),
  },
};

export function languageOf(notation: SourceNotation, columns: Columns): CodeLanguage {
  if (notation !== 'conllu') return OTHER_LANGUAGES[notation];
  return {
    id: ['conllu', ...columns].join(' '),
    tokens: (line) => conlluSpans(line, columns),
    complete: (prefix, text) => completeConllu(prefix, text, columns),
  };
}
