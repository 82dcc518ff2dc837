import { createHash } from 'node:crypto';
import { UserError } from '#core/common';
import { type Treebank, writeSentence } from '#core/conllu';
import { type Edit, idDispenser } from '#core/edits';
import {
  adopt,
  type Difference,
  type Filter,
  type NodePlace,
  parseVersions,
  passesFilter,
  Review,
  type ReviewedPassage,
  type Version,
  versionOf,
} from '#core/features/comparison';
import type { Columns } from '#core/model';
import { SentenceMirror } from '#main/store/sentence-mirror.js';
import type { StoreReader } from '#main/store/store-reader.js';

export type Side = 'ours' | 'theirs';

/** What choosing a side comes to: an edit of our sentences, and the names under which to remember what was kept. */
export interface Decision {
  readonly edit: Edit;
  readonly kept: readonly string[];
}

/** The user has looked at a difference and kept our side. It is stored with the document under such a name. */
const KEPT = 'comparison/kept/';

/** How much of the first update goes into reading each side. */
const READING_SHARE = 0.15;

/** One open document held against another version of it, while the user chooses between them. */
export class Adjudication {
  readonly mirror: SentenceMirror<Version>;
  #review: Review | undefined;
  #hasChanged = true;
  /** Their sentences by text. Against a commit nearly all of ours are among them, and need no parsing. */
  readonly #known = new Map<string, Version>();
  #kept: Set<string>;
  /** Our side of a passage before theirs was first taken into it, by their first sentence. */
  readonly #originals = new Map<Version | undefined, readonly Version[]>();

  constructor(
    private readonly reader: StoreReader,
    private readonly documentId: number,
    private readonly columns: Columns,
    private readonly other: Treebank | Review,
  ) {
    this.#kept = new Set(reader.documentData.names(documentId, KEPT));
    this.mirror = new SentenceMirror(
      reader,
      documentId,
      (text) => this.#versionOf(text),
      () => (this.#hasChanged = true),
    );
  }

  /** Catches up with the store, and yields the share done as it goes. */
  *update(): Generator<number, Review> {
    this.#review ??= this.other instanceof Review ? this.other : yield* this.#read(this.other);
    while (this.mirror.advance())
      yield READING_SHARE * (1 + Math.min(1, this.mirror.rows.length / this.#review.theirs.length));
    if (this.#hasChanged) {
      this.#hasChanged = false;
      const ours = this.mirror.rows.map(({ data }) => data);
      for (const share of this.#review.update(ours))
        yield 2 * READING_SHARE + (1 - 2 * READING_SHARE) * share;
    }
    return this.#review;
  }

  *#read({ texts, columns }: Treebank): Generator<number, Review> {
    const theirs: Version[] = [];
    for (const text of texts) yield (READING_SHARE * theirs.push(versionOf(text, columns))) / texts.length;
    if (columns.join() === this.columns.join())
      for (const version of theirs) this.#known.set(version.text, version);
    return new Review(theirs);
  }

  isKept(passage: ReviewedPassage, difference: Difference): boolean {
    return this.#kept.size > 0 && this.#kept.has(nameOf(passage, difference));
  }

  /** Puts the differences that were kept up for review again, and returns the names that are now to be deleted. */
  reopen(): string[] {
    const names = [...this.#kept];
    this.#kept = new Set();
    return names;
  }

  /** Takes their side for one word of ours, or without `place` for the whole passage. */
  takeTheirs(passage: ReviewedPassage, place: NodePlace | undefined, filter: Filter): Decision {
    const edit = editOf(passage, this.adopt(passage, passage.theirs, place, filter.aspects));
    const [first] = passage.theirs;
    if (first && !this.#originals.has(first)) this.#originals.set(first, passage.ours);
    return { edit, kept: [] };
  }

  /** Keeps our side as it is. Only where that is theirs by now does it bring back what we had. */
  keepOurs(passage: ReviewedPassage, place: NodePlace | undefined, filter: Filter): Decision {
    const isTheirs = chosenIn(passage, place, filter).length === 0;
    const original = isTheirs ? this.#originals.get(passage.theirs[0]) : undefined;
    return this.keep(
      passage,
      original && this.adopt(passage, original, place, filter.aspects),
      place,
      filter,
    );
  }

  /** Remembers the differences at a place as decided, once the passage has these texts, if any are given. */
  protected keep(
    passage: ReviewedPassage,
    texts: readonly string[] | undefined,
    place: NodePlace | undefined,
    filter: Filter,
  ): Decision {
    const outcome = texts ? this.#reviewAgain(passage, texts) : passage;
    const kept = chosenIn(outcome, place, filter).map((difference) => nameOf(outcome, difference));
    for (const name of kept) this.#kept.add(name);
    return { edit: texts ? editOf(passage, texts) : [], kept };
  }

  #versionOf(text: string): Version {
    const known = this.#known.get(text);
    return known ? { ...known } : versionOf(text, this.columns);
  }

  #reviewAgain(passage: ReviewedPassage, texts: readonly string[]): ReviewedPassage {
    const sides = { ...passage, ours: texts.map((text) => this.#versionOf(text)) };
    return { ...sides, differences: this.#review?.differencesOf(sides) ?? [] };
  }

  protected adopt(
    passage: ReviewedPassage,
    source: readonly Version[],
    place: NodePlace | undefined,
    aspects: Filter['aspects'],
  ): string[] {
    const freeId = idDispenser((id) => this.reader.sentences.keyWithId(this.documentId, id) !== undefined);
    const adoption = { aspects, place, columns: this.columns, freeId };
    const adopted = adopt(parseVersions(passage.ours), parseVersions(source), adoption);
    if (!adopted.ok) throw new UserError(adopted.reason.template, adopted.reason.values);
    return adopted.sentences.map(writeSentence);
  }
}

/** Whether a difference is one of this node of ours. Without a place, all are. */
export function isAt({ ours }: Difference, place: NodePlace | undefined): boolean {
  return !place || (ours?.id === place.id && ours.sentence === place.sentence);
}

export function chosenIn(
  passage: ReviewedPassage,
  place: NodePlace | undefined,
  filter: Filter,
): Difference[] {
  return passage.differences.filter(
    (difference) => passesFilter(difference, filter) && isAt(difference, place),
  );
}

/** A difference is known by its text and its two readings, so that it is asked about again when either changes. */
function nameOf({ ours, theirs }: ReviewedPassage, difference: Difference): string {
  const characters = [ours, theirs].map((side) => side.map((version) => version.characters));
  const readings = [difference.ours, difference.theirs].map((reading) => [reading?.id, reading?.value]);
  // Among several annotators, a text that comes twice has other votes each time.
  const id = difference.annotator === undefined ? [] : [theirs[0]?.id];
  return (
    KEPT +
    createHash('sha256')
      .update(JSON.stringify([characters, difference.aspect, readings, ...id]))
      .digest('base64url')
      .slice(0, 22)
  );
}

export function editOf({ start, ours }: ReviewedPassage, texts: readonly string[]): Edit {
  const changes = Array.from({ length: Math.max(ours.length, texts.length) }, (_, offset) => ({
    index: start + Math.min(offset, texts.length),
    before: ours[offset]?.text ?? null,
    after: texts[offset] ?? null,
  }));
  return changes.filter(({ before, after }) => before !== after);
}
