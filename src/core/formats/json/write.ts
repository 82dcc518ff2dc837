import { cellOf, type Treebank, writeSentence } from '#core/conllu';
import { type Columns, extraColumns, type Row, type Sentence, STANDARD_COLUMNS, UNSET } from '#core/model';

export const JSON_VERSION = 1;

/** A sentence with tabs, LF and one blank line, whatever its file had. */
export function usualText({ comments, rows, columns }: Sentence): string {
  const lines = rows.map((row) =>
    row.kind === 'stray' ? row.text : columns.map((column) => cellOf(row, column)).join('\t'),
  );
  return `${[...comments.map(({ text }) => text), ...lines].join('\n')}\n\n`;
}

function rowRecord(row: Row, columns: Columns): object {
  if (row.kind === 'stray') return { malformed: row.text };
  const fields = STANDARD_COLUMNS.map((column) => [column.toLowerCase(), cellOf(row, column)] as const);
  return {
    ...Object.fromEntries(fields.filter(([name, value]) => value !== UNSET || name === 'form')),
    ...(extraColumns(columns).length > 0 && { extra: row.extra }),
  };
}

/** One token a line, so that the file can be read and compared. */
function writeRecord(sentence: Sentence): string {
  const source = writeSentence(sentence);
  const tokens = sentence.rows.map((row) => `\n        ${JSON.stringify(rowRecord(row, sentence.columns))}`);
  const members = [
    `"comments": ${JSON.stringify(sentence.comments.map(({ text }) => text))}`,
    `"tokens": [${tokens.join(',')}\n      ]`,
    ...(source === usualText(sentence) ? [] : [`"source": ${JSON.stringify(source)}`]),
  ];
  return `\n    {\n      ${members.join(',\n      ')}\n    }`;
}

export function writeJson(treebank: Treebank): string {
  const members = [
    `"version": ${JSON_VERSION}`,
    ...(treebank.header ? [`"header": ${JSON.stringify(treebank.header)}`] : []),
    `"sentences": [${Array.from(treebank, writeRecord).join(',')}\n  ]`,
  ];
  return `{\n  ${members.join(',\n  ')}\n}\n`;
}
