import { createHash } from 'node:crypto';
import { adopt } from '../../../core/compare/adopt.js';
import type { Difference, NodePlace } from '../../../core/compare/differences.js';
import {
  type Filter,
  parseVersions,
  passesFilter,
  Review,
  type ReviewedPassage,
  type Version,
  versionOf,
} from '../../../core/compare/review.js';
import type { Edit } from '../../../core/edits/edit.js';
import type { Treebank } from '../../../core/formats/conllu/treebank.js';
import { writeSentence } from '../../../core/formats/conllu/write.js';
import { UserError } from '../../../core/message.js';
import type { Columns } from '../../../core/model/columns.js';
import { idDispenser } from '../../../core/validate/fixes/free-id.js';
import type { StoreReader } from '../../store/store-reader.js';
import { SentenceMirror } from '../validate/sentence-mirror.js';

export type Side = 'ours' | 'theirs';

/** What choosing a side comes to: an edit of our sentences, and the names under which to remember what was kept. */
export interface Decision {
  readonly edit: Edit;
  readonly kept: readonly string[];
}

/** The user has looked at a difference and kept our side. It is stored with the document under such a name. */
const KEPT = 'comparison/kept/';

/** One open document held against another version of it, while the user chooses between them. */
export class Adjudication {
  readonly mirror: SentenceMirror<Version>;
  #review: Review | undefined;
  #hasChanged = true;
  #kept: Set<string>;
  /** Our side of a passage before theirs was first taken into it, by their first sentence. */
  readonly #originals = new Map<Version | undefined, readonly Version[]>();

  constructor(
    private readonly reader: StoreReader,
    private readonly documentId: number,
    private readonly columns: Columns,
    private readonly other: Treebank,
  ) {
    this.#kept = new Set(reader.documentData.names(documentId, KEPT));
    this.mirror = new SentenceMirror(
      reader,
      documentId,
      (text) => versionOf(text, columns),
      () => (this.#hasChanged = true),
    );
  }

  /** Catches up with the store, and yields the share done as it goes. */
  *update(): Generator<number, Review> {
    const { texts, columns } = this.other;
    const READING_SHARE = 0.15;
    if (!this.#review) {
      const theirs: Version[] = [];
      for (const text of texts) yield (READING_SHARE * theirs.push(versionOf(text, columns))) / texts.length;
      this.#review = new Review(theirs);
    }
    while (this.mirror.advance())
      yield READING_SHARE * (1 + Math.min(1, this.mirror.rows.length / texts.length));
    if (this.#hasChanged) {
      this.#hasChanged = false;
      const ours = this.mirror.rows.map(({ data }) => data);
      for (const share of this.#review.update(ours))
        yield 2 * READING_SHARE + (1 - 2 * READING_SHARE) * share;
    }
    return this.#review;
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

  /** Chooses a side for one word of ours, or without `place` for the whole passage. */
  decide(passage: ReviewedPassage, side: Side, place: NodePlace | undefined, filter: Filter): Decision {
    const original = this.#originals.get(passage.theirs[0]);
    const source = side === 'theirs' ? passage.theirs : original;
    const texts = source ? this.#adopt(passage, source, place, filter) : passage.ours.map(({ text }) => text);
    const edit = editOf(passage, texts);
    if (side === 'theirs') {
      if (!original && passage.theirs.length > 0) this.#originals.set(passage.theirs[0], passage.ours);
      return { edit, kept: [] };
    }
    const after = new Review(passage.theirs);
    Array.from(after.update(texts.map((text) => versionOf(text, this.columns))));
    const isChosen = ({ ours }: Difference): boolean =>
      !place || (ours?.id === place.id && ours.sentence === place.sentence);
    const kept = (edit.length === 0 ? [passage] : after.passages).flatMap((part) =>
      part.differences
        .filter((difference) => isChosen(difference) && passesFilter(difference, filter))
        .map((difference) => nameOf(part, difference)),
    );
    for (const name of kept) this.#kept.add(name);
    return { edit, kept };
  }

  #adopt(
    passage: ReviewedPassage,
    source: readonly Version[],
    place: NodePlace | undefined,
    filter: Filter,
  ): string[] {
    const freeId = idDispenser((id) => this.reader.sentences.keyWithId(this.documentId, id) !== undefined);
    const adoption = { aspects: filter.aspects, place, columns: this.columns, freeId };
    const adopted = adopt(parseVersions(passage.ours), parseVersions(source), adoption);
    if (!adopted.ok) throw new UserError(adopted.reason.template, adopted.reason.values);
    return adopted.sentences.map(writeSentence);
  }
}

/** A difference is known by its text and its two readings, so that it is asked about again when either changes. */
function nameOf({ ours, theirs }: ReviewedPassage, difference: Difference): string {
  const characters = [ours, theirs].map((side) => side.map((version) => version.characters));
  const readings = [difference.ours, difference.theirs].map((reading) => [reading?.id, reading?.value]);
  return (
    KEPT +
    createHash('sha256')
      .update(JSON.stringify([characters, difference.aspect, readings]))
      .digest('base64url')
      .slice(0, 22)
  );
}

function editOf({ start, ours }: ReviewedPassage, texts: readonly string[]): Edit {
  const changes = Array.from({ length: Math.max(ours.length, texts.length) }, (_, offset) => ({
    index: start + Math.min(offset, texts.length),
    before: ours[offset]?.text ?? null,
    after: texts[offset] ?? null,
  }));
  return changes.filter(({ before, after }) => before !== after);
}
