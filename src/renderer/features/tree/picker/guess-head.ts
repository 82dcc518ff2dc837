import { ROOT, type Sentence, type Word } from '#core/model';
import { rootOf } from '../moves.js';

const NOMINALS = ['NOUN', 'PROPN', 'PRON', 'NUM'];
const VERBS = ['VERB'];
const PREDICATES = ['VERB', 'ADJ', 'NOUN'];

/** The tags under which each usually hangs in UD, and whether that word more often follows. */
const USUAL_HEADS: Readonly<Record<string, readonly [tags: readonly string[], follows: boolean]>> = {
  ADJ: [['NOUN', 'PROPN'], true],
  ADP: [NOMINALS, true],
  ADV: [['VERB', 'ADJ'], false],
  AUX: [PREDICATES, true],
  CCONJ: [[...PREDICATES, 'PROPN'], true],
  DET: [['NOUN', 'PROPN'], true],
  NOUN: [VERBS, false],
  NUM: [['NOUN', 'PROPN'], true],
  PART: [PREDICATES, true],
  PRON: [VERBS, false],
  PROPN: [VERBS, false],
  SCONJ: [VERBS, true],
  VERB: [VERBS, false],
};
/** How much farther a word counts when it is on the less usual side. */
const WRONG_SIDE_FACTOR = 3;

/** Where the head picker starts when no model suggests a head: a rule of thumb, never applied unasked. */
export function guessHead(sentence: Sentence, word: Word, candidates: readonly Word[]): string | undefined {
  const root = rootOf(sentence);
  if (!root && word.upos === 'VERB') return ROOT.id;
  const [tags = [], follows = false] =
    (Object.hasOwn(USUAL_HEADS, word.upos) && USUAL_HEADS[word.upos]) || [];
  const distance = (other: Word): number => {
    const steps = sentence.words.indexOf(other) - sentence.words.indexOf(word);
    return Math.abs(steps) * (follows && steps < 0 ? WRONG_SIDE_FACTOR : 1);
  };
  const open = candidates.filter((other) => !crossesAnArc(sentence, word, other));
  const nearestFirst = open.sort((a, b) => distance(a) - distance(b));
  const usual = nearestFirst.find(({ upos }) => tags.includes(upos));
  return (usual ?? open.find((other) => other === root) ?? nearestFirst[0] ?? ROOT).id;
}

function crossesAnArc({ words }: Sentence, word: Word, head: Word): boolean {
  const places = [words.indexOf(word), words.indexOf(head)];
  const between = new Set(words.slice(Math.min(...places) + 1, Math.max(...places)));
  const isEnd = (other: Word | undefined): boolean => other === word || other === head;
  return words.some((other) => {
    if (other.head === null || isEnd(other) || isEnd(other.parent)) return false;
    return between.has(other) !== (other.parent !== undefined && between.has(other.parent));
  });
}
