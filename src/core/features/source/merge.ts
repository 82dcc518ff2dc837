import { diffArrays } from 'diff';
import {
  addEdge,
  addTwin,
  arrange,
  dropEdgesFromOutside,
  keepingText,
  requireRenumberable,
  setEdge,
  twinOf,
} from '#core/edits';
import { LayerKeeper } from '#core/layers';
import {
  Comment,
  type EnhancedEdge,
  MultiwordToken,
  readAttributes,
  ROOT,
  type Row,
  type Sentence,
  type Token,
  Word,
} from '#core/model';

const FIELDS = ['form', 'lemma', 'upos', 'xpos', 'feats'] as const;

/** A word of the sentence, as the notation showed it (unless it is new) and as it has it now. */
interface Versions {
  readonly word: Word;
  readonly shown: Word | undefined;
  readonly edited: Word;
}

/** Makes in `sentence` the changes that lead from `shown`, which has the same words, to `edited`. */
export function mergeChanges(sentence: Sentence, shown: Sentence, edited: Sentence): void {
  const places = matchWords(shown.words, edited.words);
  const versions = edited.words.map((word): Versions => {
    const place = places.get(word) ?? -1;
    return { word: sentence.words[place] ?? new Word(word.form), shown: shown.words[place], edited: word };
  });
  const own = new Map<unknown, Word | undefined>([
    ...shown.words.map((word, place) => [word, sentence.words[place]] as const),
    ...versions.map(({ word, edited }) => [edited, word] as const),
  ]);

  keepingText(sentence, () => {
    mergeComments(sentence, shown, edited);
    for (const version of versions) mergeFields(version.word, version.shown, version.edited);
    const words = versions.map(({ word }) => word);
    rearrange(sentence, words, mergeMultiwordTokens(sentence, shown, edited, own));
    const kept = new Set<unknown>(words);
    const headOf = (head: Word['head'] | EnhancedEdge['head']): Word | typeof ROOT | null =>
      head === ROOT ? ROOT : (own.get(head) ?? null);
    for (const { word, shown, edited } of versions) {
      const isHeadKept =
        shown && headOf(shown.head) === headOf(edited.head) && (!word.parent || kept.has(word.parent));
      const deprel = shown?.deprel === edited.deprel ? word.deprel : edited.deprel;
      setEdge(sentence, word, isHeadKept ? word.head : headOf(edited.head), deprel);
      for (const edge of edited.deps.filter((other) => other !== twinOf(edited))) {
        addTwin(word);
        addEdge(word, { head: headOf(edge.head) ?? ROOT, deprel: edge.deprel });
      }
    }
    dropEdgesFromOutside(sentence, ROOT);
  });
}

/** For each edited word that was there before, its old position. A word may have been respelled or moved. */
function matchWords(before: readonly Word[], after: readonly Word[]): Map<Word, number> {
  const places = new Map<Word, number>();
  const gaps: { left: number[]; come: Word[] }[] = [{ left: [], come: [] }];
  let [from, to] = [0, 0];
  const formsOf = (words: readonly Word[]): string[] => words.map(({ form }) => form);
  for (const { added, removed, count } of diffArrays(formsOf(before), formsOf(after))) {
    const words = removed ? [] : after.slice(to, (to += count));
    if (added) gaps.at(-1)?.come.push(...words);
    else if (removed) gaps.at(-1)?.left.push(...Array.from({ length: count }, () => from++));
    else {
      for (const word of words) places.set(word, from++);
      gaps.push({ left: [], come: [] });
    }
  }

  const free = new Set(gaps.flatMap(({ left }) => left));
  const take = (word: Word, place: number | undefined): void => {
    if (place !== undefined && free.delete(place)) places.set(word, place);
  };
  for (const word of gaps.flatMap(({ come }) => come)) {
    take(
      word,
      [...free].find((place) => before[place]?.form === word.form),
    );
  }
  for (const { left, come } of gaps) {
    for (const word of come.filter((other) => !places.has(other))) {
      const candidates = left.filter((place) => free.has(place));
      const isOneForOne = candidates.length === come.filter((other) => !places.has(other)).length;
      take(
        word,
        candidates.find((place) => isOneForOne || before[place]?.deprel === word.deprel),
      );
    }
  }
  return places;
}

function mergeComments(sentence: Sentence, shown: Sentence, edited: Sentence): void {
  const shownTexts = shown.comments.map(({ text }) => text);
  const isAll = shownTexts.length === sentence.comments.length;
  const comments = edited.comments.map(
    (comment) => sentence.comments[shownTexts.indexOf(comment.text)] ?? new Comment(comment.text),
  );
  sentence.comments = isAll ? comments : [...sentence.comments, ...comments];
}

function mergeFields(token: Token, shown: Token | undefined, edited: Token): void {
  for (const field of FIELDS) if (edited[field] !== shown?.[field]) token[field] = edited[field];
  for (const { key } of [...readAttributes(shown?.misc ?? ''), ...readAttributes(edited.misc)]) {
    const value = edited.miscValue(key);
    if (value !== shown?.miscValue(key)) token.setMisc(key, value ?? null);
  }
}

/** Those that the notation has now, and those that it never showed and whose words are still together. */
function mergeMultiwordTokens(
  sentence: Sentence,
  shown: Sentence,
  edited: Sentence,
  own: ReadonlyMap<unknown, Word | undefined>,
): MultiwordToken[] {
  const ownWords = (words: readonly Word[]): Word[] => words.flatMap((word) => own.get(word) ?? []);
  const shownAs = (old: MultiwordToken): MultiwordToken | undefined =>
    shown.multiwordTokens.find(({ words }) => own.get(words[0]) === old.words[0]);
  const listed = edited.multiwordTokens.map((token) => {
    const words = ownWords(token.words);
    const old = sentence.multiwordTokens.find((other) => other.words[0] === words[0]);
    const merged = old ?? new MultiwordToken(token.form);
    mergeFields(merged, old && shownAs(old), token);
    return Object.assign(merged, { words });
  });
  const order = ownWords(edited.words);
  const hidden = sentence.multiwordTokens.filter((token) => {
    const start = order.findIndex((word) => word === token.words[0]);
    return (
      !listed.includes(token) &&
      !shownAs(token) &&
      token.words.every((word, at) => order[start + at] === word)
    );
  });
  return [...listed, ...hidden];
}

/** Empty nodes and lines that cannot be read stay after the nearest word before them that is still there. */
function rearrange(
  sentence: Sentence,
  words: readonly Word[],
  multiwordTokens: readonly MultiwordToken[],
): void {
  const isSame = (a: readonly Row[], b: readonly Row[]): boolean =>
    a.length === b.length && a.every((row) => b.includes(row));
  const isRangeKept = ({ id, words: parts }: MultiwordToken): boolean =>
    parts.length < 2 || id === `${parts[0]?.id}-${parts.at(-1)?.id}`;
  const areWordsKept =
    words.length === sentence.words.length && words.every((word, at) => word === sentence.words[at]);
  if (areWordsKept && isSame(multiwordTokens, sentence.multiwordTokens) && multiwordTokens.every(isRangeKept))
    return;
  if (!areWordsKept) requireRenumberable(sentence, words.length - sentence.words.length);

  const layers = new LayerKeeper(sentence);
  const leading: Row[] = [];
  const following = new Map<Row, Row[]>(words.map((word) => [word, []]));
  let group = leading;
  for (const row of sentence.rows) {
    if (row.kind === 'word') group = following.get(row) ?? group;
    else group.push(row);
  }
  arrange(
    sentence,
    [...leading, ...[...following].flatMap(([word, rows]) => [word, ...rows])],
    multiwordTokens,
  );
  layers.finish(sentence);
}
