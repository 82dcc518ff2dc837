import { UserError } from '#core/common';
import {
  ROOT,
  type Root,
  type Sentence,
  UNIVERSAL_RELATIONS,
  universalRelation,
  UNSET,
  Word,
} from '#core/model';
import { addTwin, isReached, reconnect, setDeps, twinLabel, twinOf } from './enhanced.js';
import { checkedItem } from './values.js';

/** The relations whose enhanced labels name the case marker, as in `obl:from`. */
const CASE_MARKED = ['obl', 'nmod', 'advcl', 'acl'];
const FUNCTION_RELATIONS = ['det', 'case', 'mark', 'cc', 'clf', 'punct'];

/** Sets a basic edge, unchecked. Its twin in DEPS follows, and a word that was unattached gets one. */
export function setEdge(sentence: Sentence, word: Word, head: Word['head'], deprel: string): void {
  if (head === word.head && deprel === word.deprel) return;
  const twin = twinOf(word);
  const label = twin && relabel(twin.deprel, word.deprel, deprel);
  const wasUnattached = word.head === null || word.head.kind === 'unresolved';
  const wasReached = isReached(word);
  word.head = head;
  word.deprel = deprel;
  if (label) {
    const others = word.deps.filter((edge) => edge !== twin);
    setDeps(word, head ? [...others, { head, deprel: label }] : others);
  } else if (wasUnattached && sentence.hasEnhancedGraph) addTwin(word);
  if (wasReached && head) reconnect(word);
}

/** The label of a twin when the basic relation changes. The case marker stays where the new relation takes one. */
function relabel(label: string, oldDeprel: string, deprel: string): string {
  if (deprel === oldDeprel) return label;
  const keepsMarker =
    CASE_MARKED.includes(deprel) &&
    CASE_MARKED.includes(universalRelation(oldDeprel)) &&
    label.startsWith(`${oldDeprel}:`);
  return keepsMarker ? deprel + label.slice(oldDeprel.length) : twinLabel(deprel);
}

/** Without a relation the word keeps its own, unless that was the relation of a root. */
export function attach(sentence: Sentence, word: Word, head: Word | Root, relation?: string): void {
  const deprel = relation === undefined ? undefined : checkedItem('DEPREL', relation);
  if (deprel !== undefined) requireFitting(word, head, deprel);
  if (head.kind === 'root') return makeRoot(sentence, word, deprel);
  if (head === word) throw new UserError('Word {{id}} cannot depend on itself.', { id: word.id });
  if (head.ancestors.includes(word)) {
    throw new UserError('That would make a cycle: word {{head}} is under word {{id}}.', {
      head: head.id,
      id: word.id,
    });
  }
  const wasRoot = word.deprel === 'root' || (word.head === ROOT && word.deprel !== UNSET);
  setEdge(sentence, word, head, deprel ?? (wasRoot ? 'dep' : word.deprel));
}

export function setRelation(sentence: Sentence, word: Word, relation: string): void {
  const deprel = checkedItem('DEPREL', relation);
  requireFitting(word, word.head, deprel);
  setEdge(sentence, word, word.head, deprel);
}

/** Among UD's relations, `root` goes with head 0 and no other does. Other schemes may call their root anything. */
function requireFitting({ id }: Word, head: Word['head'], deprel: string): void {
  if (head === ROOT && deprel !== 'root' && UNIVERSAL_RELATIONS.includes(universalRelation(deprel))) {
    throw new UserError('The root cannot be {{deprel}}. Give word {{id}} a head first.', { deprel, id });
  }
  if (head !== ROOT && deprel === 'root') {
    throw new UserError('Only the root has the relation root. The command for that is "root {{id}}".', {
      id,
    });
  }
}

/** Any other root is hung under the new one, as `dep`. */
export function makeRoot(sentence: Sentence, word: Word, deprel = 'root'): void {
  setEdge(sentence, word, ROOT, deprel);
  for (const old of rootsOf(sentence)) if (old !== word) setEdge(sentence, old, word, 'dep');
}

export function rootsOf(sentence: Sentence): Word[] {
  return sentence.words.filter((word) => word.head === ROOT);
}

/** Of words that have lost their head, the one to take its place: the highest that is no function word. */
export function chooseHeir(orphans: readonly Word[]): Word | undefined {
  const rank = (word: Word): number => FUNCTION_RELATIONS.indexOf(universalRelation(word.deprel));
  return orphans.toSorted((a, b) => rank(a) - rank(b) || a.ancestors.length - b.ancestors.length)[0];
}

/** A word that is still to be annotated: `X`, and `dep` under a head. */
export function newWord(sentence: Sentence, form: string, head: Word): Word {
  const word = Object.assign(new Word(form), { upos: 'X', head, deprel: 'dep' });
  if (sentence.hasEnhancedGraph) addTwin(word);
  return word;
}
