import { type Message, message } from '#core/common';
import { addEdge, twinLabel } from '#core/edits';
import { Comment, ROOT, type Row, Sentence, UNSET, type Word } from '#core/model';

/** Text as a CoNLL-U field can hold it: on one line, without tabs, and never empty. */
export function asField(text: string): string {
  return text.replace(/[\t\r\n]+/g, ' ').trim() || UNSET;
}

/** A sentence of these rows, numbered from 1. */
export function buildSentence(rows: readonly Row[], comments: readonly string[] = []): Sentence {
  const sentence = new Sentence();
  sentence.setRows(rows);
  sentence.comments = comments.map((text) => new Comment(text.trim()));
  return sentence;
}

export function missingHead(line: number, head: string): Message {
  return message('Line {{line}}: the head {{head}} is not in the sentence, so the word is unattached.', {
    line,
    head,
  });
}

/** For notations that have no arc to the root: the only word that heads others and has no head becomes it. */
export function inferRoot(words: readonly Word[]): void {
  if (words.some((word) => word.head === ROOT)) return;
  const heads = new Set(words.map((word) => word.head));
  const [top, other] = words.filter((word) => word.head === null && heads.has(word));
  if (top && !other) Object.assign(top, { head: ROOT, deprel: 'root' });
}

/** Where a sentence has further edges, DEPS must hold the whole graph: each basic edge gets its twin. */
export function completeEnhancedGraph(sentence: Sentence): void {
  if (!sentence.hasEnhancedGraph) return;
  for (const word of sentence.words) {
    if (word.head) addEdge(word, { head: word.head, deprel: twinLabel(word.deprel) });
  }
}
