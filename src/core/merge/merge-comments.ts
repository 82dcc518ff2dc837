import { GuessedComment } from '#core/conllu';
import { respell, textAgrees } from '#core/edits';
import type { Comment, Sentence } from '#core/model';
import { type Arbiter, eachVersion, SIDES, type Three } from './conflict.js';
import { type Entry, mergeEntries } from './merge-entries.js';
import type { MergedLine } from './write-drafts.js';

const entryOf = (comment: Comment): Entry => ({
  key: comment.key,
  value: comment.value ?? comment.key,
  text: (comment instanceof GuessedComment ? comment.source : comment).text,
});

/** Merges comments key by key. Where `# text` agrees with the tokens on both sides, it follows those of `merged`. */
export function mergeComments(
  sentences: Three<Sentence>,
  hasBase: boolean,
  arbiter: Arbiter,
  merged: () => Sentence,
): MergedLine[] {
  const lists = eachVersion((v) => (v === 'base' && !hasBase ? [] : sentences[v].comments.map(entryOf)));
  const [ours, theirs] = [sentences.ours.spelledText, sentences.theirs.spelledText];
  const follows = ours !== theirs && SIDES.every((side) => textAgrees(sentences[side]));
  const entries = mergeEntries(lists, hasBase, (key, readings, side, occurrence) => {
    if (side ?? (key === 'text' && follows)) return side ?? 'ours';
    return arbiter.settle({ id: `comment:${key}:${occurrence}`, field: 'comment', key, readings });
  });
  const text = follows && entries.find(({ key }) => key === 'text');
  const lineEnds = new Map(
    SIDES.flatMap((side) =>
      sentences[side].comments.map((each) => [entryOf(each).text, each.lineEnd] as const),
    ),
  );
  return entries.map((entry) => {
    const value = entry === text ? respell(entry.value, merged().spelledText) : entry.value;
    return [value === entry.value ? entry.text : `# text = ${value}`, lineEnds.get(entry.text)];
  });
}
