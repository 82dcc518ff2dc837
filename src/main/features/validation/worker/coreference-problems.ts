import { isDeepStrictEqual } from 'node:util';
import type { Claim, Claims, Finding, Heading, Precedents } from '#core/features/validation';
import type { Mirrored } from '#main/store/sentence-mirror.js';

type Row = Mirrored<{ readonly heading?: Heading }>;

/** Checks a sentence as the store has it now, and gives its coreference findings alone. */
export type Recheck<Kind> = (
  key: number,
  precedents: Precedents,
) => { kinds: readonly Kind[]; claims: Claims };

interface Placed {
  readonly key: number;
  readonly position: string;
}

const SENTENCES_PER_STEP = 500;

/**
 * The coreference problems of a document that declares `# global.Entity`. After an edit it checks that sentence,
 * and those that mention an entity whose first mention has changed. Only a new declaration calls for all.
 */
export class CoreferenceProblems<Kind extends Pick<Finding, 'code'>> {
  readonly counts = new Map<Kind, number>();
  readonly #checked = new Map<number, Placed & ReturnType<Recheck<Kind>>>();
  /** Like the two lists below, each of these is in the order of the sentences. */
  readonly #claimants = new Map<string, (Placed & Claim)[]>();
  readonly #declarations: (Placed & { readonly value: string })[] = [];
  readonly #documentStarts: Placed[] = [];
  /** The first declaration, as the findings have it. */
  #declared: (Placed & { readonly value: string }) | undefined;
  /** The sentences to check, with their positions; null for one that has gone. */
  readonly #due = new Map<number, string | null>();
  readonly #movedStarts = new Set<string>();

  /** `rows` is the mirror's own list, which it keeps current. */
  constructor(
    private readonly rows: readonly Row[],
    private readonly recheck: Recheck<Kind>,
  ) {}

  /** Takes the news that a sentence has come, gone or changed. */
  note(before: Row | undefined, after: Row | undefined): void {
    for (const row of [before, after]) {
      if (!row) continue;
      const { key, position, data } = row;
      const { declaration: value, opensDocument } = data.heading ?? {};
      if (value !== undefined) place(this.#declarations, position, row === after && { key, position, value });
      if (opensDocument) place(this.#documentStarts, position, row === after && { key, position });
      if (opensDocument && this.#declared && !this.#movedStarts.delete(position))
        this.#movedStarts.add(position);
      if (this.#declared) this.#due.set(key, row === after ? position : null);
    }
  }

  /** Does a page's worth of work, and returns false once there is none. */
  advance(): boolean {
    this.#followHeadings();
    let count = 0;
    for (const [key, position] of this.#due) {
      if (++count > SENTENCES_PER_STEP) return true;
      this.#due.delete(key);
      this.#check(key, position);
    }
    return false;
  }

  kindsOf(key: number): readonly Kind[] | undefined {
    return this.#checked.get(key)?.kinds;
  }

  /** Undefined where coreference is not checked, or not yet. */
  precedentsOf(key: number): Precedents | undefined {
    const position = this.#checked.get(key)?.position;
    return position === undefined ? undefined : this.#precedentsAt(key, position);
  }

  #precedentsAt(key: number, position: string): Precedents {
    const isEarlier = (other: Placed): boolean => other.position < position && other.key !== key;
    const documentOf = (at: string): number => indexAfter(this.#documentStarts, at);
    return {
      declaration: this.#declared && isEarlier(this.#declared) ? this.#declared.value : undefined,
      firstClaim: (subject) => {
        const first = this.#claimants.get(subject)?.find((claimant) => claimant.key !== key);
        if (!first || !isEarlier(first)) return undefined;
        return { ...first, isInOtherDocument: documentOf(first.position) !== documentOf(position) };
      },
    };
  }

  #followHeadings(): void {
    const [old, first] = [this.#declared, this.#declarations[0]];
    this.#declared = first;
    if (old?.value !== first?.value) this.#schedule('', undefined);
    else if (old && first && old.position !== first.position) {
      const [from = '', to] = [old.position, first.position].sort();
      this.#schedule(from, to);
    }
    for (const start of this.#movedStarts) {
      this.#schedule(start, this.#documentStarts[indexAfter(this.#documentStarts, start)]?.position);
    }
    this.#movedStarts.clear();
  }

  /** Both ends are included. Without `to`, it goes on to the last sentence. */
  #schedule(from: string, to: string | undefined): void {
    const end = to === undefined ? undefined : indexAfter(this.rows, to);
    for (const { key, position } of this.rows.slice(Math.max(0, indexAfter(this.rows, from) - 1), end)) {
      this.#due.set(key, position);
    }
  }

  #check(key: number, position: string | null): void {
    const old = this.#checked.get(key);
    const now =
      position !== null && this.#declared
        ? { key, position, ...this.recheck(key, this.#precedentsAt(key, position)) }
        : undefined;
    if (now) this.#checked.set(key, now);
    else this.#checked.delete(key);
    for (const kind of old?.kinds ?? []) this.counts.set(kind, (this.counts.get(kind) ?? 0) - 1);
    for (const kind of now?.kinds ?? []) this.counts.set(kind, (this.counts.get(kind) ?? 0) + 1);

    for (const subject of new Set([...(old?.claims.keys() ?? []), ...(now?.claims.keys() ?? [])])) {
      const claimants = this.#claimants.get(subject) ?? [];
      const [first] = claimants;
      const claim = now?.claims.get(subject);
      if (old?.claims.has(subject)) {
        claimants.splice(
          claimants.findLastIndex((one) => one.key === key),
          1,
        );
      }
      if (now && claim) place(claimants, now.position, { key, position: now.position, ...claim });
      if (claimants.length > 0) this.#claimants.set(subject, claimants);
      else this.#claimants.delete(subject);
      if (isDeepStrictEqual(first, claimants[0])) continue;
      for (const other of claimants) {
        if (other.key !== key && !this.#due.has(other.key)) this.#due.set(other.key, other.position);
      }
    }
  }
}

/** How many items stand at or before a position. */
function indexAfter(items: readonly Placed[], position: string): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle]!.position <= position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Adds an item at a position, or for false removes the one that is there. */
function place<Item extends Placed>(items: Item[], position: string, item: Item | false): void {
  const index = indexAfter(items, position);
  if (item) items.splice(index, 0, item);
  else items.splice(index - 1, 1);
}
