import type { LayerKeeper } from '#core/layers';
import { type EnhancedEdge, type Row, type Sentence, UNSET, type Word } from '#core/model';
import { dropEdgesFromOutside, isReached, reconnect, setDeps } from './enhanced.js';
import { handOverToWords, joinedForms, requireUngrouped } from './multiword.js';
import { arrange, requireRenumberable } from './rows.js';
import { moveLeadingSpace, moveTrailingSpace } from './spacing.js';
import { checkedForm } from './values.js';

/** Makes neighbouring words one. Forms and lemmas join; the rest comes from the word whose head lies outside. */
export function mergeWords(
  sentence: Sentence,
  layers: LayerKeeper,
  words: readonly Word[],
  givenForm?: string,
): Word | undefined {
  const [first] = words;
  if (!first) return undefined;
  const token = sentence.multiwordTokens.find((each) => words.every((word) => each.words.includes(word)));
  if (!token) requireUngrouped(sentence, words);
  requireRenumberable(sentence);
  const isWholeToken = token?.words.length === words.length;
  const form = checkedForm(givenForm ?? (isWholeToken ? token.form : joinedForms(words)));

  const kept = topOf(words) ?? first;
  const gone = new Set<Row | EnhancedEdge['head'] | null>(words.filter((word) => word !== kept));
  const lemmas = words.map(({ lemma }) => lemma).filter((lemma) => lemma !== UNSET);
  const isSpaced = form === words.map((word) => word.form).join(' ');
  const old = words.map(({ form, lemma }) => ({ form, lemma }));
  kept.lemma = lemmas.join(isSpaced ? ' ' : '') || UNSET;
  kept.form = form;
  layers.join(words, old, kept);
  moveLeadingSpace(first, kept);
  moveTrailingSpace(words.at(-1) ?? kept, kept);
  if (token) token.words = token.words.filter((word) => !gone.has(word));
  if (isWholeToken) handOverToWords(sentence, token);

  // Empty nodes between the words come to follow the merged one.
  const rows = sentence.rows.flatMap((row) =>
    row === first ? kept : row === kept || gone.has(row) ? [] : row,
  );
  const wasReached = words.some(isReached);
  arrange(sentence, rows);
  for (const other of sentence.tokens) {
    if (gone.has(other.head)) other.head = other === kept ? null : kept;
    if (!other.deps.some(({ head }) => gone.has(head))) continue;
    // The merged word's own edges from its parts stay, to be dropped as lost below.
    if (other !== kept)
      setDeps(
        other,
        other.deps.map((edge) => (gone.has(edge.head) ? { ...edge, head: kept } : edge)),
      );
  }
  dropEdgesFromOutside(sentence, kept);
  if (wasReached) reconnect(kept);
  return kept;
}

/** The first word that is under none of the others, an attached one if there is one. */
function topOf(words: readonly Word[]): Word | undefined {
  const tops = words.filter((word) => !word.ancestors.some((ancestor) => words.includes(ancestor)));
  return tops.find(({ head }) => head?.kind === 'root') ?? tops.find(({ head }) => head !== null) ?? tops[0];
}
