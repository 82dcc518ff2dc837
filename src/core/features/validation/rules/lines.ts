import { message } from '#core/common';
import { LINE_END } from '#core/conllu';
import { type Columns, STANDARD_COLUMNS, UNSET } from '#core/model';
import { Entry, type Table } from '../entry.js';
import type { Place, Report } from '../finding.js';

const BLANK = /^\p{White_Space}*$/u;
const SPACE = /\p{White_Space}/u;
/** A token line without any of these needs no closer look at its fields. */
const SPACE_OR_GAP = /[^\S\t]|\x85|\t\t|\t$/;
const SPACELESS_COLUMNS = new Set(['ID', 'UPOS', 'XPOS', 'FEATS', 'HEAD', 'DEPREL', 'DEPS']);

/** Judges the raw lines of a sentence. Their table is returned unless a fault leaves it in doubt. */
export function readTable(text: string, columns: Columns, report: Report): Table | undefined {
  const lines = splitLines(text);
  if (text.normalize() !== text) checkNormalization(lines, report);
  let end = lines.length;
  while (end > 0 && BLANK.test(lines[end - 1] ?? '')) end--;
  let start = 0;
  while (lines[start]?.startsWith('#')) start++;

  let isSound = start < end;
  for (let line = start; line < end; line++) {
    const content = lines[line] ?? '';
    if (isTokenLine(content, columns)) continue;
    reportStrayLine(content, line, report);
    isSound = false;
  }
  const hasTokens = isSound || lines.some((content) => isTokenLine(content, columns));
  checkClosing(lines, end, hasTokens, report);
  if (!isSound) return undefined;

  const entries: Entry[] = [];
  for (let line = start; line < end; line++) {
    const cells = readFields(lines[line] ?? '', line, columns, report);
    if (cells) entries.push(new Entry(standardCells(cells, columns, line - start + 1), line));
  }
  if (entries.length < end - start) return undefined;
  const nodes = entries.filter(({ kind }) => kind !== 'multiword');
  const words = nodes.filter(({ kind }) => kind === 'word');
  return { comments: lines.slice(0, start), entries, nodes, words, start: { line: start } };
}

/** Judges what stands before a file's first sentence, where a blank line closes a sentence that is not there. */
export function checkHeader(header: string, report: Report): void {
  const lines = splitLines(header);
  lines.forEach((content, line) => {
    if (BLANK.test(content)) checkBlankLine(content, line, false, report);
    else if (!content.includes('#')) reportStrayLine(content, line, report);
  });
}

function splitLines(text: string): string[] {
  const lines = text.split(text.includes('\r') ? LINE_END : '\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

function checkNormalization(lines: readonly string[], report: Report): void {
  lines.forEach((content, line) => {
    const word = content.split(/[\t ]/).find((part) => part.normalize() !== part);
    if (word === undefined) return;
    const text = message('"{{word}}" is not in Unicode normal form C. Compose its letters and accents.', {
      word,
    });
    report('unicode-normalization', placeOf(content, line), text);
  });
}

function placeOf(content: string, line: number): Place {
  return { line, tokenId: /^\d[\d.-]*(?=\t)/.exec(content)?.[0] };
}

function isTokenLine(content: string, columns: Columns): boolean {
  if (columns[0] === 'ID') return /^\p{Nd}/u.test(content);
  return !content.startsWith('#') && !BLANK.test(content);
}

function reportStrayLine(content: string, line: number, report: Report): void {
  if (content.startsWith('#')) {
    report('misplaced-comment', { line }, message('Move this comment above the first word of its sentence.'));
  } else if (BLANK.test(content)) {
    checkBlankLine(content, line, true, report);
  } else {
    const text = message('This line is neither a token nor a comment. Begin it with an ID or with "#".');
    report('invalid-line', { line }, text);
  }
}

function checkClosing(lines: readonly string[], end: number, hasTokens: boolean, report: Report): void {
  if (end === lines.length) {
    const line = Math.max(0, end - 1);
    report('missing-empty-line', { line }, message('Add an empty line after this sentence.'));
  }
  for (let line = end; line < lines.length; line++) {
    checkBlankLine(lines[line] ?? '', line, hasTokens && line === end, report);
  }
}

function checkBlankLine(content: string, line: number, closesTokens: boolean, report: Report): void {
  if (content !== '') {
    report('pseudo-empty-line', { line }, message('This line looks empty but holds white space. Clear it.'));
  }
  if (!closesTokens) {
    report(
      'empty-sentence',
      { line },
      message('This empty line closes a sentence without words. Remove it.'),
    );
  }
}

function readFields(content: string, line: number, columns: Columns, report: Report): string[] | undefined {
  const cells = content.split('\t');
  if (cells.length !== columns.length) {
    const text = message('The line has {{found}} fields. It needs {{expected}}, separated by single tabs.', {
      found: cells.length,
      expected: columns.length,
    });
    report('number-of-columns', { line }, text);
    return undefined;
  }
  if (SPACE_OR_GAP.test(content)) {
    const place = placeOf(content, line);
    columns.forEach((column, at) => checkSpaces(cells[at] ?? '', column, place, report));
  }
  return cells;
}

function checkSpaces(cell: string, column: string, place: Place, report: Report): void {
  if (cell === '') {
    report(
      'empty-column',
      place,
      message('{{column}} is empty. Write "_" for no value.', { column }),
      column,
    );
  }
  if (!SPACE.test(cell)) return;
  const isMultiword = place.tokenId?.includes('-') && (column === 'FORM' || column === 'LEMMA');
  if (isMultiword || SPACELESS_COLUMNS.has(column)) {
    const text = message('{{column}} may hold no white space on this line. Remove it.', { column });
    report(isMultiword ? 'invalid-whitespace-mwt' : 'invalid-whitespace', place, text, column);
    return;
  }
  if (SPACE.test(cell.charAt(0))) {
    report(
      'leading-whitespace',
      place,
      message('Remove the space at the start of {{column}}.', { column }),
      column,
    );
  }
  if (SPACE.test(cell.slice(-1))) {
    report(
      'trailing-whitespace',
      place,
      message('Remove the space at the end of {{column}}.', { column }),
      column,
    );
  }
  if (/\p{White_Space}{2}/u.test(cell)) {
    const text = message('{{column}} has several spaces in a row. Keep one.', { column });
    report('repeated-whitespace', place, text, column);
  }
}

/** A CoNLL-U Plus line as the standard ten fields. Without an ID column its lines are words, in order. */
function standardCells(cells: string[], columns: Columns, position: number): string[] {
  if (columns === STANDARD_COLUMNS) return cells;
  return STANDARD_COLUMNS.map(
    (name) => cells[columns.indexOf(name)] ?? (name === 'ID' ? `${position}` : UNSET),
  );
}
