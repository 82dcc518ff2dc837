import { type Message, message } from '#core/common';
import type { Sentence } from './sentence.js';
import type { Row, Token, Word } from './token.js';

/** Something that keeps a sentence from being a graph over numbered words. UD's guidelines are not consulted. */
export interface Fault {
  readonly kind: 'line' | 'numbering' | 'range' | 'head' | 'cycle' | 'empty';
  readonly line: number;
  readonly tokenId?: string;
  readonly message: Message;
}

/** The faults of a sentence by line. Unattached words and several roots are unfinished work, not faults. */
export function findFaults(sentence: Sentence): Fault[] {
  const faults: Fault[] = [];
  const cyclic = wordsInCycles(sentence.words);
  const firstLine = sentence.line + sentence.commentLineCount;
  let wordCount = 0;
  let emptyCount = 0;
  let coveredUntil = 0;

  sentence.rows.forEach((row, place) => {
    const line = firstLine + place;
    const report = (kind: Fault['kind'], text: Message): void => {
      faults.push({ kind, line, message: text, ...(row.kind !== 'stray' && { tokenId: row.id }) });
    };
    if (row.kind === 'stray') {
      if (/^\d+\s/.test(row.text)) wordCount++;
      return report('line', row.reason);
    }
    if (row.kind === 'multiword') {
      const size = row.words.length;
      if (size < 2 || coveredUntil > wordCount || row.id !== `${wordCount + 1}-${wordCount + size}`) {
        report('range', message('The range {{id}} does not match the words that follow it.', { id: row.id }));
      }
      coveredUntil = wordCount + size;
    } else {
      if (row.kind === 'word') emptyCount = 0;
      const expected = row.kind === 'word' ? `${++wordCount}` : `${wordCount}.${++emptyCount}`;
      if (row.id !== expected) {
        report('numbering', message('The ID is {{id}} where {{expected}} is due.', { id: row.id, expected }));
      }
    }
    for (const head of unresolvedHeads(row)) {
      report(
        'head',
        message('The head "{{head}}" of {{id}} is no word of this sentence.', { head, id: row.id }),
      );
    }
    if (cyclic.has(row)) report('cycle', message('Word {{id}} depends on itself.', { id: row.id }));
  });

  if (sentence.rows.length === 0) {
    faults.push({ kind: 'empty', line: sentence.line, message: message('The sentence has no words.') });
  }
  return faults;
}

function unresolvedHeads(token: Token): string[] {
  return [token.head, ...token.deps.map((edge) => edge.head)].flatMap((head) =>
    head?.kind === 'unresolved' ? [head.id] : [],
  );
}

function wordsInCycles(words: readonly Word[]): Set<Row> {
  const cyclic = new Set<Row>();
  const reachedFrom = new Map<Word, Word>();
  for (const start of words) {
    let word: Word | undefined = start;
    for (; word && !reachedFrom.has(word); word = word.parent) reachedFrom.set(word, start);
    if (!word || reachedFrom.get(word) !== start) continue;
    for (; word && !cyclic.has(word); word = word.parent) cyclic.add(word);
  }
  return cyclic;
}
