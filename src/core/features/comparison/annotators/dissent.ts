import { getOrAdd, groupBy } from '#core/common';
import { type Sentence, sortFeatures } from '#core/model';
import { Alignment } from '../alignment.js';
import {
  type Aspect,
  ASPECTS,
  bothEnhanced,
  type Difference,
  findDifferences,
  nodeAt,
  type NodePlace,
} from '../differences.js';
import { BY_NUMBER } from './texts.js';
import { spellTokens } from './tokenisation.js';
import { abstains } from './word-table.js';

export interface Vote {
  /** As CoNLL-U has it; a head as its form and ID; for TOKENS, the words between the first and the last in dispute. */
  readonly value: string;
  readonly annotators: readonly string[];
}

/** A field of a word, or the way to cut a text, in which some annotator differs from the result. */
export interface Dissent {
  readonly aspect: Aspect;
  /** Null for TOKENS. */
  readonly word: (NodePlace & { readonly form: string }) | null;
  readonly chosen: string;
  /** Whether the chosen value has more votes than any other, as many as the best other, or fewer. */
  readonly standing: 'majority' | 'tie' | 'minority';
  /** The chosen value first, if anyone gave it, and then the commonest. */
  readonly votes: readonly Vote[];
}

/** Where an annotator, the second side, has decided otherwise than the first. What they left blank is no decision. */
export function findObjections(alignment: Alignment): Difference[] {
  const { first, second } = alignment;
  const lengths = [first, second].map(({ sentences }) => sentences.map(({ words }) => words.length).join());
  return findDifferences(alignment).filter(({ aspect, ours, theirs }) => {
    if (aspect === 'TOKENS') return Boolean(ours ?? theirs) || lengths[0] !== lengths[1];
    const node = theirs && nodeAt(second.sentences, theirs);
    return !node || !abstains(node, aspect);
  });
}

/** Who chose what, wherever someone differs from `result`, in the order of its words. */
export function findDissents(
  result: readonly Sentence[],
  annotations: readonly { readonly name: string; readonly sentences: readonly Sentence[] }[],
): Dissent[] {
  const sides = annotations.map(({ name, sentences }) => {
    const alignment = new Alignment(result, sentences);
    return { name, sentences, alignment, objections: findObjections(alignment) };
  });
  const places = new Map<string, { difference: Difference; values: Map<string, string> }>();
  for (const { name, objections } of sides) {
    for (const difference of objections) {
      const { aspect, ours, theirs } = difference;
      if (aspect === 'TOKENS' || !ours || !theirs) continue;
      const key = `${ours.sentence} ${ours.id} ${aspect}`;
      getOrAdd(places, key, () => ({ difference, values: new Map() })).values.set(name, theirs.value);
    }
  }
  const dissents = [...places.values()].flatMap(({ difference: { aspect, ours }, values }) => {
    const node = ours && nodeAt(result, ours);
    if (!node || aspect === 'TOKENS') return [];
    const ballots = sides.flatMap(({ name, alignment }): Ballot[] => {
      const twin = alignment.counterpart(node);
      if (!twin || abstains(twin, aspect) || (aspect === 'DEPS' && !bothEnhanced(alignment))) return [];
      const value = values.get(name);
      return [{ name, value: value ?? ours.value, isChosen: value === undefined }];
    });
    const { sentence, id, form, value } = ours;
    return count(aspect, { sentence, id, form }, value, ballots);
  });
  dissents.sort((a, b) => compareWords(a, b) || ASPECTS.indexOf(a.aspect) - ASPECTS.indexOf(b.aspect));

  const cutsOtherwise = sides.map(({ objections }) => objections.some(({ aspect }) => aspect === 'TOKENS'));
  if (!cutsOtherwise.includes(true)) return dissents;
  const cuts = [result, ...sides.map(({ sentences }, at) => (cutsOtherwise[at] ? sentences : result))];
  const [chosen = '', ...values] = excerpts(cuts.map((sentences) => spellTokens(sentences, true)));
  const ballots = sides.map(({ name }, at) => ({
    name,
    value: values[at] ?? '',
    isChosen: !cutsOtherwise[at],
  }));
  return [count('TOKENS', null, chosen, ballots), ...dissents];
}

interface Ballot {
  readonly name: string;
  readonly value: string;
  readonly isChosen: boolean;
}

function count(aspect: Aspect, word: Dissent['word'], chosen: string, ballots: readonly Ballot[]): Dissent {
  const backers = ballots.filter(({ isChosen }) => isChosen);
  const others = groupBy(
    ballots.filter(({ isChosen }) => !isChosen),
    ({ value }) => (aspect === 'FEATS' ? sortFeatures(value) : value),
  );
  const blocs = [...others.values()].sort((a, b) => b.length - a.length);
  const lead = backers.length - (blocs[0]?.length ?? 0);
  const votes = [backers, ...blocs].flatMap((bloc) =>
    bloc[0] ? { value: bloc[0].value, annotators: bloc.map(({ name }) => name) } : [],
  );
  return { aspect, word, chosen, standing: lead > 0 ? 'majority' : lead === 0 ? 'tie' : 'minority', votes };
}

function compareWords({ word: a }: Dissent, { word: b }: Dissent): number {
  return a && b ? a.sentence - b.sentence || BY_NUMBER.compare(a.id, b.id) : 0;
}

/** Each list without the start and the end that all share, but for one item of each where a list would be empty. */
function excerpts(lists: readonly (readonly string[])[]): string[] {
  const shortest = Math.min(...lists.map(({ length }) => length));
  const isShared = (at: number): boolean => lists.every((list) => list.at(at) === lists[0]?.at(at));
  let [start, end] = [0, 0];
  while (start < shortest && isShared(start)) start++;
  while (start + end < shortest && isShared(-1 - end)) end++;
  if (start + end === shortest) [start, end] = [Math.max(0, start - 1), Math.max(0, end - 1)];
  return lists.map((list) => list.slice(start, list.length - end).join(' '));
}
