import { message } from '#core/common';
import type { Entry, Table } from '../entry.js';
import type { Report } from '../finding.js';

/** Judges the IDs. When they are sound it ties each word to its multiword token, and returns true. */
export function checkNumbering(table: Table, report: Report): boolean {
  let isSound = true;
  const fault: Report = (code, place, text) => {
    isSound = false;
    return report(code, place, text, 'ID');
  };
  const ranges = checkOrder(table.entries, fault);
  checkSequence(table, ranges, fault);
  for (const range of ranges) checkBounds(range, table.words.length, fault);
  if (isSound) for (const range of ranges) cover(range, table.words, fault);
  return isSound;
}

/** Returns the ranges that stand before their words. */
function checkOrder(entries: readonly Entry[], report: Report): Entry[] {
  const ranges: Entry[] = [];
  let wordNumber = 0;
  let emptyCount = 0;
  for (const entry of entries) {
    const id = entry.tokenId;
    if (entry.kind === 'invalid') {
      report(
        'invalid-word-id',
        entry,
        message('"{{id}}" is not an ID. Write one such as 5, 2-3 or 5.1.', { id }),
      );
      continue;
    }
    emptyCount = entry.kind === 'empty' ? emptyCount + 1 : 0;
    if (entry.kind === 'word') {
      wordNumber = entry.position;
    } else if (entry.kind === 'empty') {
      const interruptsRange = (ranges.at(-1)?.position ?? 0) > wordNumber;
      if (entry.position === wordNumber && entry.suffix === emptyCount && !interruptsRange) continue;
      const text = message(
        'Empty node {{id}} is out of place. Those after word N are N.1, N.2 and so on, and precede any range.',
        { id },
      );
      report('misplaced-empty-node', entry, text);
    } else if (entry.position > wordNumber) {
      ranges.push(entry);
    } else {
      report(
        'misplaced-word-interval',
        entry,
        message('Move the range {{id}} above its first word.', { id }),
      );
    }
  }
  return ranges;
}

function checkSequence({ words, start }: Table, ranges: readonly Entry[], report: Report): void {
  const slip = words.findIndex((word, index) => word.position !== index + 1);
  if (slip < 0) return;
  const text = message('Number the words from 1 without a gap: {{id}} stands where {{expected}} is due.', {
    id: words[slip]?.tokenId ?? '',
    expected: slip + 1,
  });
  report('word-id-sequence', start, text);
  for (const word of words) {
    const isCovered = ranges.some(
      (range) => range.position <= word.position && word.position <= range.suffix,
    );
    if (!isCovered && word.position > words.length) reportBeyondEnd(word, words.length, report);
  }
}

function checkBounds(range: Entry, wordCount: number, report: Report): void {
  if (range.suffix < range.position) {
    const text = message('The range {{id}} runs backwards. Swap its numbers.', { id: range.tokenId });
    report('reversed-word-interval', range, text);
  } else if (range.suffix > wordCount) {
    reportBeyondEnd(range, wordCount, report);
  }
}

function reportBeyondEnd(entry: Entry, last: number, report: Report): void {
  const text = message('The ID {{id}} goes past {{last}}, the number of words. Renumber it.', {
    id: entry.tokenId,
    last,
  });
  report('word-interval-out', entry, text);
}

function cover(range: Entry, words: readonly Entry[], report: Report): void {
  const covered = words.slice(range.position - 1, range.suffix);
  const other = covered.find((word) => word.multiword)?.multiword;
  if (other) {
    const text = message('The ranges {{other}} and {{id}} share a word. Shorten or remove one.', {
      other: other.tokenId,
      id: range.tokenId,
    });
    report('overlapping-word-intervals', range, text);
  }
  for (const word of covered) word.multiword = range;
}
