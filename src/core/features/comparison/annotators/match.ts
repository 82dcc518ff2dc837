import { groupBy } from '#core/common';
import type { Outline, Passage } from '../pairing.js';
import type { Tree } from './annotators.js';
import { isPartOf, JoinedText, letterCount, likeness } from './texts.js';

/** A stretch of text that earlier annotators have done, with the ids of all their sentences in it. */
export interface Known extends Outline {
  readonly ids: readonly (string | undefined)[];
}

/** Some known stretches, `ours`, and an annotator's trees of the same text, `theirs`. */
export interface Link extends Passage {
  /** The trees leave out some of the words. */
  readonly isPartial: boolean;
}

/** How much text that an annotator has skipped is searched for a sentence that is cut differently. */
const MOST_SKIPPED_CHARACTERS = 100_000;
/** A text with fewer characters may be part of another by chance: at its start or end, or anywhere. */
const SHORTEST_PART = { atEdge: 8, inside: 24 };
/** How alike two texts must be for one to be a correction of the other, with and without an id to vouch for it. */
const LIKENESS = { withId: 0.5, byPlace: 0.8 };

/**
 * Which of an annotator's trees are of which known stretches, in the order of the trees.
 * Unlike two versions of one file, either side may lack any sentences, so a place alone proves nothing.
 */
export function matchTrees(known: readonly Known[], trees: readonly Tree[]): Link[] {
  const matcher = new Matcher(known, trees);
  matcher.matchIdsAndTexts();
  matcher.matchUniqueTexts();
  matcher.matchOtherCuts();
  matcher.matchCorrections();
  return [...new Set(matcher.links)].filter((link) => link !== undefined);
}

class Matcher {
  /** By tree. */
  readonly links: (Link | undefined)[] = [];
  readonly #claimed = new Set<number>();
  readonly #byId: Map<string | undefined, number[]>;
  readonly #byText: Map<string | undefined, number[]>;
  readonly #text: JoinedText;
  /** Whether the two sides share their ids, so that one text under two ids is two sentences. */
  #trustsIds = false;

  constructor(
    private readonly known: readonly Known[],
    private readonly trees: readonly Tree[],
  ) {
    this.#byId = groupBy(known.keys(), (place) => known[place]?.id);
    this.#byId.delete(undefined);
    this.#byText = groupBy(known.keys(), (place) => known[place]?.characters);
    this.#text = new JoinedText(known);
  }

  matchIdsAndTexts(): void {
    this.trees.forEach(({ id, characters }, place) => {
      const twin = this.#byId
        .get(id)
        ?.find((at) => this.#isFree(at) && this.known[at]?.characters === characters);
      if (twin !== undefined) this.#link(single(twin, place));
    });
    const isRenumbered = this.trees.some(
      ({ id, characters }, place) =>
        !this.links[place] && this.#byId.has(id) && this.#byText.get(characters)?.some(this.#isFree),
    );
    this.#trustsIds = !isRenumbered && (this.#claimed.size > 0 || this.trees.every(({ user }) => user));
  }

  matchUniqueTexts(): void {
    const ownTexts = groupBy(this.trees, ({ characters }) => characters);
    this.trees.forEach(({ characters }, place) => {
      const [twin, second] = this.#byText.get(characters) ?? [];
      const isUnique = second === undefined && ownTexts.get(characters)?.length === 1;
      if (twin !== undefined && isUnique && this.#mayBeSame(twin, place)) this.#link(single(twin, place));
    });
  }

  /** Looks for each tree's text at its namesake, and else in the text that follows the match before it. */
  matchOtherCuts(): void {
    const text = this.#text;
    let [offset, limit] = [0, 0];
    this.trees.forEach(({ id, characters }, place) => {
      const old = this.links[place];
      if (old?.theirs[0] === place) [offset, limit] = [text.startOf(old.ours[1]), old.ours[1]];
      if (old) return;
      while (this.#isFree(limit)) limit++;
      const gap = text.characters.slice(
        offset,
        Math.min(text.startOf(limit), offset + MOST_SKIPPED_CHARACTERS),
      );
      let end = this.#byId
        .get(id)
        ?.reduce<number | undefined>((end, at) => end ?? this.#linkRun(place, text.startOf(at)), undefined);
      for (let at = -1; end === undefined && characters && (at = gap.indexOf(characters, at + 1)) >= 0;)
        end = this.#linkRun(place, offset + at);
      if (end !== undefined) [offset, limit] = [end, this.links[place]?.ours[1] ?? limit];
    });
  }

  matchCorrections(): void {
    let next = 0;
    this.trees.forEach((tree, place) => {
      const isLike = (at: number, leastLikeness: number, shortestPart: number): boolean => {
        const { characters = '' } = this.known[at] ?? {};
        if (this.#isFree(at) && characters.length >= shortestPart && isPartOf(characters, tree.characters))
          return true;
        return this.#mayBeSame(at, place) && likeness(characters, tree.characters) >= leastLikeness;
      };
      if (!this.links[place]) {
        const least = this.#trustsIds && tree.user ? 0 : LIKENESS.withId;
        const namesake = this.#byId.get(tree.id)?.find((at) => isLike(at, least, 0));
        if (namesake !== undefined || isLike(next, LIKENESS.byPlace, SHORTEST_PART.atEdge))
          this.#link(single(namesake ?? next, place));
      }
      next = this.links[place]?.ours[1] ?? next;
    });
  }

  /** Links the trees that spell the known text from `start`, up to a break in it. It returns where they end, if it did. */
  #linkRun(place: number, start: number): number | undefined {
    const text = this.#text;
    let [end, last] = [start, place];
    for (
      let tree;
      (tree = this.trees[last]) && !this.links[last] && text.characters.startsWith(tree.characters, end);
    ) {
      [end, last] = [end + tree.characters.length, last + 1];
      if (text.isBreak(end)) break;
    }
    if (end === start) return undefined;
    const [first, after] = [text.placeAt(start), text.placeAt(end - 1) + 1];
    // The trees before may have left some of the first stretch undone.
    const before = this.links[place - 1];
    const earlier = before?.isPartial && before.ours[1] === first + 1 ? before : undefined;
    const ours = [earlier?.ours[0] ?? first, after] as const;
    const theirs = [earlier?.theirs[0] ?? place, last] as const;
    if (!placesIn([earlier ? first + 1 : first, after]).every(this.#isFree)) return undefined;

    const [known, trees] = [this.known.slice(...ours), this.trees.slice(...theirs)];
    const edgeCount = Number(text.isBreak(start)) + Number(text.isBreak(end));
    const isNamed = trees.some(({ id }) => id && known.some(({ ids }) => ids.includes(id)));
    const isTelling =
      edgeCount === 2
        ? known.length > 1 || trees.length > 1 || this.#mayBeSame(first, place)
        : edgeCount === 1 && end - start >= SHORTEST_PART.atEdge;
    if (!isNamed && !isTelling && end - start < SHORTEST_PART.inside) return undefined;
    this.#link({ ours, theirs, isPartial: letterCount(trees) < letterCount(known) });
    return end;
  }

  readonly #isFree = (place: number): boolean => place < this.known.length && !this.#claimed.has(place);

  #mayBeSame(at: number, place: number): boolean {
    const [a, b] = [this.known[at]?.id, this.trees[place]?.id];
    return this.#isFree(at) && !this.links[place] && (!this.#trustsIds || !a || !b || a === b);
  }

  #link(link: Link): void {
    for (const place of placesIn(link.ours)) this.#claimed.add(place);
    for (const place of placesIn(link.theirs)) this.links[place] = link;
  }
}

function single(ours: number, theirs: number): Link {
  return { ours: [ours, ours + 1], theirs: [theirs, theirs + 1], isPartial: false };
}

export function placesIn([start, end]: Passage['ours']): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}
