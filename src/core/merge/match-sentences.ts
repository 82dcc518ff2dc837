export interface SentenceMatch {
  /** The position among the known sentences. */
  readonly known: number;
  /** True when it has left the order of the others. */
  readonly hasMoved: boolean;
}

type Pairs = (number | undefined)[];
export type ValueAt = (at: number) => string | null | undefined;

/** Something to know a sentence by, for each position among the known sentences and among the wanted ones. */
export type Evidence = readonly [known: ValueAt, wanted: ValueAt];

interface Method {
  /** Strongest first. Only a value that occurs once on each side is evidence wherever it stands. */
  readonly anywhere: readonly Evidence[];
  /** A gap in which this is the same place by place pairs in order, whatever else is the same in it. */
  readonly inStep?: Evidence;
  /** Between two sentences that are paired, repeated values pair in order. */
  readonly inGap: readonly Evidence[];
  /** For each of the wanted sentences that are then left in a gap, one of the known ones. */
  pairRest(known: number[], wanted: number[]): Pairs;
}

export function matchByEvidence(
  knownCount: number,
  wantedCount: number,
  method: Method,
): (SentenceMatch | undefined)[] {
  const [allKnown, allWanted] = [positions(0, knownCount), positions(0, wantedCount)];
  const pairs: Pairs = allWanted.map(() => undefined);
  const taken = new Set<number>();
  const isFree = (other: number): boolean => !taken.has(other);
  const isOpen = (at: number): boolean => pairs[at] === undefined;
  const pair = (at: number | undefined, other: number | undefined): void => {
    if (at === undefined || other === undefined) return;
    pairs[at] = other;
    taken.add(other);
  };
  const pairBy = (evidence: Evidence, known: number[], wanted: number[], mayRepeat: boolean): void => {
    const free = group(known.filter(isFree), evidence[0]);
    for (const [value, places] of group(wanted.filter(isOpen), evidence[1])) {
      const others = free.get(value) ?? [];
      if (mayRepeat || places.length + others.length === 2) places.forEach((at, n) => pair(at, others[n]));
    }
  };

  for (const evidence of method.anywhere) pairBy(evidence, allKnown, allWanted, false);
  for (const { known, wanted } of gaps(pairs, knownCount)) {
    const { inStep } = method;
    const free = known.filter(isFree);
    if (inStep && free.length === wanted.length) {
      const isInStep = wanted.every((at, place) => inStep[0](free[place] ?? -1) === inStep[1](at));
      if (isInStep) wanted.forEach((at, place) => pair(at, free[place]));
    }
    for (const evidence of method.inGap) pairBy(evidence, known, wanted, true);
    const open = wanted.filter(isOpen);
    method.pairRest(known.filter(isFree), open).forEach((other, place) => pair(open[place], other));
  }

  const inOrder = longestRising(pairs);
  return pairs.map((other, at) =>
    other === undefined ? undefined : { known: other, hasMoved: !inOrder.has(at) },
  );
}

const positions = (start: number, end: number): number[] =>
  Array.from({ length: end - start }, (_, step) => start + step);

function group(places: readonly number[], valueAt: ValueAt): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const at of places) {
    const value = valueAt(at);
    if (typeof value === 'string' && !groups.get(value)?.push(at)) groups.set(value, [at]);
  }
  return groups;
}

/** The unpaired wanted sentences between two that kept their order, with the known ones between the same two. */
function* gaps(pairs: Pairs, knownCount: number): Generator<{ wanted: number[]; known: number[] }> {
  const anchors = longestRising(pairs);
  let wanted: number[] = [];
  let from = 0;
  for (let at = 0; at <= pairs.length; at++) {
    if (at < pairs.length && !anchors.has(at)) {
      if (pairs[at] === undefined) wanted.push(at);
      continue;
    }
    const end = pairs[at] ?? knownCount;
    if (wanted.length > 0) yield { wanted, known: positions(from, end) };
    wanted = [];
    from = end + 1;
  }
}

/** The positions of a longest series of rising values, by patience sorting. */
function longestRising(values: Pairs): Set<number> {
  const tails: { at: number; value: number }[] = [];
  const previous = new Int32Array(values.length);
  values.forEach((value, at) => {
    if (value === undefined) return;
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((tails[middle]?.value ?? Infinity) < value) low = middle + 1;
      else high = middle;
    }
    previous[at] = tails[low - 1]?.at ?? -1;
    tails[low] = { at, value };
  });
  const rising = new Set<number>();
  for (let at = tails.at(-1)?.at ?? -1; at >= 0; at = previous[at] ?? -1) rising.add(at);
  return rising;
}
