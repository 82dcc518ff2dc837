import { diffArrays } from 'diff';
import { Treebank, writeSentence } from '#core/conllu';
import { setDeps } from '#core/edits';
import type { Three, TreebankMerge } from '#core/merge';
import { type EnhancedEdge, ROOT, type Sentence, type Word } from '#core/model';

type Head = EnhancedEdge['head'] | null;

const FIELDS = ['lemma', 'upos', 'xpos', 'feats'] as const;
/** Passages that differ in more words than this are not compared. */
const MOST_CHANGED_WORDS = 500;

/**
 * Where the source has split or joined sentences that were changed in brat, gives the base and brat's version the same
 * sentences, so that they merge word by word. It is undefined if there is no such place that this helps.
 */
export function recutAsSource(
  versions: Three<Treebank>,
  merge: TreebankMerge,
): Omit<Three<Treebank>, 'ours'> | undefined {
  if (versions.base.columns.join() !== versions.ours.columns.join()) return undefined;
  const texts = {
    base: versions.base.texts.map((text) => [text]),
    theirs: versions.theirs.texts.map((text) => [text]),
  };
  let isRecut = false;
  for (const { conflicts, positions } of merge.sentences) {
    if (
      !conflicts.some(({ field }) => field === 'sentence') ||
      positions.base.length + positions.ours.length < 3
    )
      continue;
    const read = (version: keyof typeof versions): Sentence[] =>
      positions[version].flatMap((at) => versions[version].sentence(at) ?? []);
    const [base, theirs] = [wordsOf(read('base')), wordsOf(read('theirs'))];
    const recut = { base: carry(base, theirs, read('ours')), theirs: carry(theirs, base, read('ours')) };
    if (!recut.base || !recut.theirs || recut.theirs.some(isTangled)) continue;
    for (const version of ['base', 'theirs'] as const) {
      positions[version].forEach(
        (at, place) => (texts[version][at] = place > 0 ? [] : (recut[version] ?? []).map(writeSentence)),
      );
    }
    isRecut = true;
  }
  const { header } = versions.base;
  return isRecut
    ? { base: new Treebank(texts.base.flat(), header), theirs: new Treebank(texts.theirs.flat(), header) }
    : undefined;
}

const wordsOf = (sentences: readonly Sentence[]): Word[] => sentences.flatMap(({ words }) => words);

function isTangled({ words }: Sentence): boolean {
  return (
    words.filter(({ head }) => head === ROOT).length > 1 ||
    words.some((word) => word.ancestors.includes(word))
  );
}

/** Gives the sentences all that `words` have otherwise than `others`. It fails where that involves a word that they lack. */
function carry(
  words: readonly Word[],
  others: readonly Word[],
  sentences: Sentence[],
): Sentence[] | undefined {
  const targets = pairByForm(words, wordsOf(sentences));
  const homes = new Map<Head, Sentence>(
    sentences.flatMap((sentence) => sentence.words.map((word) => [word, sentence])),
  );
  const keyOf = ({ head, deprel }: { head: Head; deprel: string }): string => `${head?.id}:${deprel}`;
  for (const [place, word] of words.entries()) {
    const [other = word, target] = [others[place], targets.get(word)];
    const fields = FIELDS.filter((field) => word[field] !== other[field]);
    const [own, foreign] = [word.deps.map(keyOf), other.deps.map(keyOf)];
    const isMoved = keyOf(word) !== keyOf(other);
    if (fields.length === 0 && !isMoved && own.join() === foreign.join()) continue;
    if (!target) return undefined;
    for (const field of fields) target[field] = word[field];

    const headFor = (head: Head): Word['head'] | undefined => {
      if (head === null || head.kind === 'root') return head;
      const found = targets.get(head);
      return found && homes.get(found) === homes.get(target) ? found : undefined;
    };
    if (isMoved) {
      const head = headFor(word.head);
      if (head === undefined) return undefined;
      Object.assign(target, { head, deprel: word.deprel });
    }
    const lacking = other.deps.filter((edge) => !own.includes(keyOf(edge)));
    const placeOf = (head: Head): Head =>
      head?.kind === 'word' ? (words[others.indexOf(head)] ?? head) : head;
    const deps = target.deps.filter(
      (edge) =>
        !lacking.some(({ head, deprel }) => deprel === edge.deprel && headFor(placeOf(head)) === edge.head),
    );
    for (const edge of word.deps.filter((each) => !foreign.includes(keyOf(each)))) {
      const head = headFor(edge.head);
      if (!head) return undefined;
      deps.push({ head, deprel: edge.deprel });
    }
    if (own.join() !== foreign.join()) setDeps(target, deps);
  }
  return sentences;
}

function pairByForm(words: readonly Word[], others: readonly Word[]): Map<Head, Word | undefined> {
  const pairs = new Map<Head, Word | undefined>();
  const [forms = [], otherForms = []] = [words, others].map((list) => list.map(({ form }) => form));
  let [at, otherAt] = [0, 0];
  for (const { added, removed, count } of diffArrays(forms, otherForms, {
    maxEditLength: MOST_CHANGED_WORDS,
  }) ?? []) {
    for (let step = 0; !added && !removed && step < count; step++)
      pairs.set(words[at + step] ?? null, others[otherAt + step]);
    if (!added) at += count;
    if (!removed) otherAt += count;
  }
  return pairs;
}
