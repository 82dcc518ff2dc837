import { UserError } from '#core/common';
import { Comment, ROOT, Sentence, type Word } from '#core/model';
import { dropEdgesFromOutside } from './enhanced.js';
import { describesDocument, rendersText, startsUnit } from './metadata.js';
import { requireUngrouped } from './multiword.js';
import { arrange, requireRenumberable } from './rows.js';
import { respell, textAgrees } from './text.js';
import { chooseHeir, rootsOf, setEdge } from './tree.js';

/** What a sentence that is cut needs to know of its treebank. */
export interface Surroundings {
  /** The sentences before and after it. */
  readonly neighbours: readonly Sentence[];
  /** An id that no sentence has, made from the given one. */
  unusedId(id: string): string;
}

/** Cuts a sentence before a word. It keeps the first half, and the second is returned. */
export function splitSentence(first: Sentence, word: Word, surroundings: Surroundings): Sentence {
  if (word === first.words[0]) throw new UserError('A sentence cannot be split before its first word.');
  if (first.multiwordTokenOf(word)?.words[0] !== word) requireUngrouped(first, [word]);
  requireRenumberable(first);

  const { rows, multiwordTokens, text, lineEnd, trailer } = first;
  const followsText = textAgrees(first);
  const cut = rows.indexOf(word);
  const second = Object.assign(new Sentence([], first.columns), {
    lineEnd,
    trailer,
    projectLayers: first.projectLayers,
  });
  first.trailer = lineEnd.repeat(2);

  // The tree is mended while IDs are still unique, as twins are found by them.
  const halves = [rows.slice(0, cut), rows.slice(cut)] as const;
  for (const half of halves) closeTree(new Sentence(half, first.columns));
  arrange(first, halves[0], multiwordTokens);
  arrange(second, halves[1], multiwordTokens);
  for (const half of [first, second]) dropEdgesFromOutside(half, rootsOf(half)[0] ?? ROOT);

  second.comments = first.comments.flatMap((comment) => {
    if (comment.value === null) return [];
    if (comment.key === 'sent_id') return Comment.of('sent_id', surroundings.unusedId(comment.value));
    if (comment.key === 'text') return Comment.of('text', respell(text, second.spelledText));
    return describesSetting(comment, surroundings.neighbours) ? comment : [];
  });
  const [opener] = second.surfaceTokens;
  if (opener?.miscValue('NewPar') === 'Yes') {
    opener.setMisc('NewPar', null);
    second.comments.unshift(Comment.of('newpar', null));
  }
  if (followsText) first.setMeta('text', respell(text, first.spelledText));
  return second;
}

/** Makes a tree of one half: words whose head is in the other half go under its root, or one becomes that root. */
function closeTree(half: Sentence): void {
  const inside = new Set(half.words);
  const orphans = half.words.filter(({ parent }) => parent && !inside.has(parent));
  const root = rootsOf(half)[0] ?? chooseHeir(orphans);
  if (!root) return;
  if (root.head !== ROOT) setEdge(half, root, ROOT, 'root');
  for (const word of orphans) if (word !== root) setEdge(half, word, root, word.deprel);
}

/** Whether a comment is about the recording, the speaker or, as a neighbour has it too, the document. */
function describesSetting(comment: Comment, neighbours: readonly Sentence[]): boolean {
  if (startsUnit(comment) || rendersText(comment) || describesDocument(comment)) return false;
  return (
    /^(sound_url|video_url|speaker.*|addressee)$/.test(comment.key) ||
    neighbours.some((sentence) => sentence.meta(comment.key) === comment.value)
  );
}
