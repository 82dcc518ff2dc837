/** A row of the store, as far as recognising it in a changed file goes. Equal texts have equal digests. */
export interface KnownSentence {
  readonly sentenceId: string | null;
  /** Of the text that the file had; null when it had none. */
  readonly savedDigest: string | null;
  /** Of the unsaved text, where there is one. */
  readonly editedDigest: string | null;
}

export interface DiskSentence {
  readonly sentenceId: string | null;
  readonly digest: string;
}

export interface Match {
  /** The position among the known sentences. */
  readonly known: number;
  /** True when it has left the order of the others. */
  readonly hasMoved: boolean;
}

type Pairs = (number | undefined)[];

/** For each sentence on disk, the known sentence that it is a version of, if any. */
export function matchSentences(
  known: readonly KnownSentence[],
  disk: readonly DiskSentence[],
): (Match | undefined)[] {
  const pairs: Pairs = disk.map(() => undefined);
  const taken = new Set<number>();
  const pair = (at: number, other: number): void => {
    pairs[at] = other;
    taken.add(other);
  };
  const pairBy = (knownValue: (row: KnownSentence) => string | null, field: keyof DiskSentence): void => {
    const free = group(known, (row, at) => (taken.has(at) ? null : knownValue(row)));
    const wanted = group(disk, (row, at) => (pairs[at] === undefined ? row[field] : null));
    for (const [value, [at, ...more]] of wanted) {
      const [other, ...others] = free.get(value) ?? [];
      if (at !== undefined && other !== undefined && more.length + others.length === 0) pair(at, other);
    }
  };

  // Only a value that occurs once on each side is evidence wherever it stands.
  pairBy((row) => row.savedDigest, 'digest');
  pairBy((row) => row.editedDigest, 'digest');
  pairBy((row) => (row.savedDigest === null ? null : row.sentenceId), 'sentenceId');
  pairBy((row) => row.sentenceId, 'sentenceId');
  for (const gap of gaps(pairs, known.length)) {
    const free = gap.known.filter((at) => !taken.has(at));
    for (const [at, other] of pairWithinGap(gap.disk, free, known, disk)) pair(at, other);
  }

  const inOrder = longestRising(pairs);
  return pairs.map((other, at) =>
    other === undefined ? undefined : { known: other, hasMoved: !inOrder.has(at) },
  );
}

function group<Row>(
  rows: readonly Row[],
  valueOf: (row: Row, at: number) => string | null,
): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  rows.forEach((row, at) => {
    const value = valueOf(row, at);
    if (value === null) return;
    if (!groups.has(value)) groups.set(value, []);
    groups.get(value)?.push(at);
  });
  return groups;
}

/** The unpaired sentences on disk between two that kept their order, with the known ones between the same two. */
function* gaps(pairs: Pairs, knownCount: number): Generator<{ disk: number[]; known: number[] }> {
  const anchors = longestRising(pairs);
  let disk: number[] = [];
  let from = 0;
  for (let at = 0; at <= pairs.length; at++) {
    if (at < pairs.length && !anchors.has(at)) {
      if (pairs[at] === undefined) disk.push(at);
      continue;
    }
    const [start, end] = [from, pairs[at] ?? knownCount];
    if (disk.length > 0)
      yield { disk, known: Array.from({ length: end - start }, (_, step) => start + step) };
    disk = [];
    from = end + 1;
  }
}

/** Pairs repeated texts in order, then whatever is left one for one, provided that nothing speaks against it. */
function pairWithinGap(
  wanted: number[],
  free: number[],
  known: readonly KnownSentence[],
  disk: readonly DiskSentence[],
): Map<number, number> {
  const pairs = new Map<number, number>();
  const left = new Set(free);
  for (const field of ['savedDigest', 'editedDigest'] as const) {
    const candidates = [...left].reverse();
    const twins = group(candidates, (other) => known[other]?.[field] ?? null);
    for (const at of wanted.filter((at) => !pairs.has(at))) {
      const other = candidates[twins.get(disk[at]?.digest ?? '')?.pop() ?? -1];
      if (other !== undefined && left.delete(other)) pairs.set(at, other);
    }
  }
  const changed = wanted.filter((at) => !pairs.has(at));
  const gone = [...left].filter((other) => known[other]?.savedDigest !== null);
  if (changed.length === gone.length) changed.forEach((at, place) => pairs.set(at, gone[place] ?? -1));
  return pairs;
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
