import { type Columns, STANDARD_COLUMNS } from '#core/model';
import { unquoted } from './spreadsheet.js';

/** A row of column titles, as a spreadsheet has above its table. */
export const TITLE_ROW = String.raw`"?(?:ID|Id|id)"?\t"?(?:FORM|Form|form|WORD|Word|word|TOKEN|Token|token)"?\t[^\r\n]*`;

const TITLES = new RegExp(String.raw`^\uFEFF?(${TITLE_ROW})`, 'm');
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['WORD', 'FORM'],
  ['TOKEN', 'FORM'],
  ['UPOSTAG', 'UPOS'],
  ['CPOSTAG', 'UPOS'],
  ['XPOSTAG', 'XPOS'],
  ['POSTAG', 'XPOS'],
  ['FEATURES', 'FEATS'],
]);

/** The columns that a header's row of titles names. Ten titles that contradict no standard column are those ten. */
export function titledColumns(header: string): Columns | undefined {
  const titles = TITLES.exec(header)?.[1]?.trimEnd().split('\t');
  if (!titles) return undefined;
  const names = titles.map((title, place) => {
    const name = (unquoted(title) ?? title).trim().toUpperCase().replace(/\s+/g, '_');
    return SYNONYMS.get(name) ?? (name || `COLUMN${place + 1}`);
  });
  const isStandard =
    names.length === STANDARD_COLUMNS.length &&
    names.every((name, place) => name === STANDARD_COLUMNS[place] || !STANDARD_COLUMNS.includes(name));
  return isStandard ? STANDARD_COLUMNS : names;
}

/** A header as CoNLL-U has it: with `# global.columns` for its titles, or nothing where they are the standard ones. */
export function withoutTitles(header: string): string {
  const columns = titledColumns(header);
  if (!columns) return header;
  if (columns === STANDARD_COLUMNS) return '';
  return header.replace(TITLES, () => `# global.columns = ${columns.join(' ')}`);
}
