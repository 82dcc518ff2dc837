/** What pairing needs to know of a sentence. */
export interface Outline {
  /** Its text without spaces. */
  readonly characters: string;
  readonly id: string | undefined;
}

/** Positions of sentences, from 0; `end` is past the last. It is empty where only the other side has any. */
type Range = readonly [start: number, end: number];

/** The fewest sentences of each side that hold the same stretch of text. */
export interface Passage {
  readonly ours: Range;
  readonly theirs: Range;
}

/** Unmatched sentences that face each other are one passage if there are no more than this on each side. */
const MOST_UNMATCHED = 3;

/** Cuts two versions of a treebank into passages, also where sentences were added, removed or reworded. */
export function pairPassages(ours: readonly Outline[], theirs: readonly Outline[]): Passage[] {
  const passages: Passage[] = [];
  const [ourPlaces, theirPlaces] = [ours, theirs].map(placeFinder) as [PlaceFinder, PlaceFinder];
  for (let [i, j] = [0, 0]; i < ours.length || j < theirs.length;) {
    const same = sameTextFrom(ours, i, theirs, j);
    let [ourEnd, theirEnd] = same ?? [ours.length, theirs.length];
    // Without a passage here, the nearest sentence that both have is where they fall into step again.
    for (let step = 0; !same && step < ourEnd - i + theirEnd - j; step++) {
      const candidates = [
        [i + step, theirPlaces(ours[i + step], j)],
        [ourPlaces(theirs[j + step], i), j + step],
      ] as const;
      for (const [a, b] of candidates) if (a + b < ourEnd + theirEnd) [ourEnd, theirEnd] = [a, b];
    }
    const passage: Passage = { ours: [i, ourEnd], theirs: [j, theirEnd] };
    for (const part of same ? [passage] : pairUnmatched(passage, ours, theirs)) passages.push(part);
    [i, j] = [ourEnd, theirEnd];
  }
  return passages;
}

/** The first position from `start` of a sentence with the same characters, or Infinity. */
type PlaceFinder = (wanted: Outline | undefined, start: number) => number;

function placeFinder(sentences: readonly Outline[]): PlaceFinder {
  const places = new Map<string, number[]>();
  return (wanted, start) => {
    if (places.size === 0) {
      sentences.forEach(({ characters }, place) => {
        if (!places.get(characters)?.push(place)) places.set(characters, [place]);
      });
    }
    return (wanted && places.get(wanted.characters)?.find((place) => place >= start)) ?? Infinity;
  };
}

/** The ends of the passage that starts at `i` and `j`, if the two sides agree up to a break that they share. */
function sameTextFrom(
  ours: readonly Outline[],
  i: number,
  theirs: readonly Outline[],
  j: number,
): [number, number] | undefined {
  // What one side has read beyond the other.
  let [a, b] = [ours[i++]?.characters, theirs[j++]?.characters];
  while (a !== undefined && b !== undefined) {
    if (a === b) return [i, j];
    if (a.startsWith(b)) [a, b] = [a.slice(b.length), theirs[j++]?.characters];
    else if (b.startsWith(a)) [a, b] = [ours[i++]?.characters, b.slice(a.length)];
    else break;
  }
  return undefined;
}

/** Sentences whose texts differ are paired by their ids, and the rest by their places. */
function pairUnmatched(gap: Passage, ours: readonly Outline[], theirs: readonly Outline[]): Passage[] {
  const theirIds = new Map(theirs.slice(...gap.theirs).map(({ id }, offset) => [id, gap.theirs[0] + offset]));
  const parts: Passage[][] = [];
  let [i, j] = [gap.ours[0], gap.theirs[0]];
  for (let place = i; place < gap.ours[1]; place++) {
    const id = ours[place]?.id;
    const twin = id === undefined ? undefined : theirIds.get(id);
    if (twin === undefined || twin < j) continue;
    parts.push(pairByPlace([i, place], [j, twin]), [{ ours: [place, place + 1], theirs: [twin, twin + 1] }]);
    [i, j] = [place + 1, twin + 1];
  }
  return [...parts, pairByPlace([i, gap.ours[1]], [j, gap.theirs[1]])].flat();
}

function pairByPlace(ours: Range, theirs: Range): Passage[] {
  const singles = ([start, end]: Range): Range[] =>
    Array.from({ length: end - start }, (_, offset) => [start + offset, start + offset + 1]);
  const [left, right] = [singles(ours), singles(theirs)];
  if (left.length === right.length)
    return left.map((one, place) => ({ ours: one, theirs: right[place] as Range }));
  if ([left, right].every(({ length }) => length > 0 && length <= MOST_UNMATCHED)) return [{ ours, theirs }];
  return [
    ...left.map((one): Passage => ({ ours: one, theirs: [theirs[0], theirs[0]] })),
    ...right.map((one): Passage => ({ ours: [ours[1], ours[1]], theirs: one })),
  ];
}
