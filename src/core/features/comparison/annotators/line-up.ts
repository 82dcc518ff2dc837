import { getOrAdd, groupBy, type Message, message } from '#core/common';
import type { Outline } from '../pairing.js';
import type { Annotator, Tree } from './annotators.js';
import { matchTrees, placesIn } from './match.js';
import { inSharedOrder } from './order.js';
import { BY_NUMBER, charactersIn, isPartOf } from './texts.js';

/** What one annotator has made of a stretch of text. */
export interface Entry {
  readonly annotator: number;
  readonly trees: readonly Tree[];
  /** They have done only some of the sentences that someone else has joined. */
  readonly isPartial: boolean;
}

/** The text between two sentence breaks that all share, with the entries of those who have done it, in their order. */
export interface Stretch extends Outline {
  readonly entries: readonly Entry[];
}

const byAnnotator = (a: Entry, b: Entry): number => a.annotator - b.annotator;

/** Every sentence that anyone has done, once. A tree that cannot be read gives way to those that can. */
export function lineUp(annotators: readonly Annotator[], notes: Message[]): Stretch[] {
  // Those who have done most come first, so that the others' sentences have something to be matched to.
  const stretches = annotators
    .map(({ trees }, index) => ({ trees, index, length: charactersIn(trees).length }))
    .sort((a, b) => b.length - a.length)
    .reduce<Stretch[]>((known, { trees, index }) => add(known, trees, index), []);
  const files = new Set(annotators.flatMap(({ trees }) => trees.map(({ file }) => file)));
  if (files.size === 1) stretches.sort((a, b) => firstLine(a) - firstLine(b));
  const homes = new Map(
    stretches.flatMap((stretch) =>
      stretch.entries.flatMap(({ trees }) => trees.map((tree) => [tree, stretch])),
    ),
  );
  const sequences = annotators.map(({ trees }) => trees.flatMap((tree) => homes.get(tree) ?? []));
  return inSharedOrder(stretches, sequences).map((stretch) => withoutBroken(markPartial(stretch), notes));
}

function firstLine({ entries }: Stretch): number {
  return Math.min(...entries.map(({ trees }) => trees[0]?.line ?? Infinity));
}

function idsIn({ entries }: Stretch): (string | undefined)[] {
  return entries.flatMap(({ trees }) => trees.map(({ id }) => id));
}

function add(known: readonly Stretch[], trees: readonly Tree[], annotator: number): Stretch[] {
  const links = matchTrees(
    known.map((stretch) => ({ ...stretch, ids: idsIn(stretch) })),
    trees,
  );
  const byKnown = new Map(links.flatMap((link) => placesIn(link.ours).map((place) => [place, link])));
  const byTree = new Map(links.flatMap((link) => placesIn(link.theirs).map((place) => [place, link])));

  // A new sentence follows the annotator's previous one. Among those that they skipped, its id decides.
  const added = new Map<number, Stretch[]>();
  let next = 0;
  trees.forEach((tree, place) => {
    const link = byTree.get(place);
    if (link) return void (next = link.ours[1]);
    const { id, characters } = tree;
    const precedes = (other: Stretch): boolean => !id || !other.id || BY_NUMBER.compare(other.id, id) <= 0;
    for (let other; (other = known[next]) && !byKnown.has(next) && precedes(other);) next++;
    const entries = [{ annotator, trees: [tree], isPartial: false }];
    getOrAdd(added, next, () => []).push({ id, characters, entries });
  });

  return [...known, undefined].flatMap((stretch, place) => {
    const [before = [], link] = [added.get(place), byKnown.get(place)];
    if (!link) return stretch ? [...before, stretch] : before;
    if (link.ours[0] !== place) return before;
    const entry = { annotator, trees: trees.slice(...link.theirs), isPartial: link.isPartial };
    const joined = joinStretches(known.slice(...link.ours));
    const own = charactersIn(entry.trees);
    const characters = isPartOf(joined.characters, own) ? own : joined.characters;
    return [...before, { ...joined, characters, entries: [...joined.entries, entry].sort(byAnnotator) }];
  });
}

export function joinStretches(stretches: readonly Stretch[]): Stretch {
  const groups = groupBy(
    stretches.flatMap(({ entries }) => entries),
    ({ annotator }) => annotator,
  );
  const entries = [...groups].map(([annotator, parts]) => ({
    annotator,
    trees: parts.flatMap(({ trees }) => trees),
    isPartial: parts.length < stretches.length || parts.some(({ isPartial }) => isPartial),
  }));
  return {
    id: stretches[0]?.id,
    characters: charactersIn(stretches),
    entries: entries.sort(byAnnotator),
  };
}

/** No vote may cost the majority words that its winners have not seen. */
function markPartial(stretch: Stretch): Stretch {
  const whole = stretch.entries.filter(({ isPartial }) => !isPartial).map(({ trees }) => charactersIn(trees));
  const entries = stretch.entries.map((entry) => ({
    ...entry,
    isPartial: entry.isPartial || whole.some((text) => isPartOf(charactersIn(entry.trees), text)),
  }));
  return { ...stretch, entries };
}

function withoutBroken(stretch: Stretch, notes: Message[]): Stretch {
  const sound = stretch.entries.filter(({ trees }) => trees.every(({ fault }) => !fault));
  const whole = (entries: readonly Entry[]): Entry[] => entries.filter(({ isPartial }) => !isPartial);
  const entries = whole(sound).length > 0 ? sound : whole(stretch.entries).slice(0, 1);
  for (const entry of stretch.entries) {
    for (const { file, fault } of entry.trees) {
      if (!fault) continue;
      const values = { path: file, ...fault };
      notes.push(
        entries.includes(entry)
          ? message('{{path}}:{{line}}: {{reason}} The majority has this tree as it is.', values)
          : message('{{path}}:{{line}}: {{reason}} This tree is left out.', values),
      );
    }
  }
  return { ...stretch, entries };
}
