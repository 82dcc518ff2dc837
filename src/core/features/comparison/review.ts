import { readSentence } from '#core/conllu';
import type { Columns, Sentence } from '#core/model';
import { Alignment } from './alignment.js';
import { type Aspect, type Difference, findDifferences } from './differences.js';
import { charactersOf } from './layout.js';
import { type Outline, pairPassages } from './pairing.js';
import { type Labelling, LABELLINGS, Tally } from './tally.js';

/** A sentence at one moment. An edit makes a new one. */
export interface Version extends Outline {
  readonly text: string;
  readonly columns: Columns;
}

export function versionOf(text: string, columns: Columns): Version {
  const sentence = readSentence(text, columns);
  return { text, columns, characters: charactersOf(sentence), id: sentence.id };
}

export function parseVersions(versions: readonly Pick<Version, 'text' | 'columns'>[]): Sentence[] {
  return versions.map(({ text, columns }) => readSentence(text, columns));
}

/** A cell of a confusion matrix: our label and theirs. */
export interface Mixup {
  readonly labelling: Labelling;
  readonly first: string;
  readonly second: string;
}

export interface Filter {
  readonly aspects: readonly Aspect[];
  /** Only the examples of one cell. */
  readonly mixup: Mixup | null;
}

export function passesFilter({ aspect, ours, theirs }: Difference, { aspects, mixup }: Filter): boolean {
  if (!mixup) return aspects.includes(aspect);
  const { column, labelOf } = LABELLINGS[mixup.labelling];
  return (
    aspect === column &&
    labelOf(ours?.value ?? '') === mixup.first &&
    labelOf(theirs?.value ?? '') === mixup.second
  );
}

export interface Sides {
  /** The position of its first sentence on our side; where it has none, of the sentence that follows. */
  readonly start: number;
  readonly ours: readonly Version[];
  readonly theirs: readonly Version[];
}

export interface ReviewedPassage extends Sides {
  readonly differences: readonly Difference[];
  /** Only a passage with the same characters on both sides counts in the scores. */
  readonly isScored: boolean;
}

/** A comparison that follows our side as it is edited: only the passages that changed are aligned again. */
export class Review {
  readonly tally = new Tally();
  passages: readonly ReviewedPassage[] = [];
  #ours: readonly Version[] = [];

  constructor(readonly theirs: readonly Version[]) {}

  /** Takes in our sentences as they now are. It yields the share done, so that its caller can pause. */
  *update(ours: readonly Version[]): Generator<number> {
    const keepsOutlines = ours.every(({ characters, id }, place) => {
      const old = this.#ours[place];
      return characters === old?.characters && id === old.id;
    });
    const isPaired = keepsOutlines && ours.length === this.#ours.length && this.passages.length > 0;
    const passages: ReviewedPassage[] = [];
    const outline = isPaired ? this.passages : this.#pair(ours);
    for (const passage of outline) {
      const { start, theirs } = passage;
      if (
        'differences' in passage &&
        passage.ours.every((version, offset) => version === ours[start + offset])
      ) {
        passages.push(passage);
        continue;
      }
      if ('differences' in passage) this.#withdraw(passage);
      passages.push(this.#review({ start, theirs, ours: ours.slice(start, start + passage.ours.length) }));
      yield passages.length / outline.length;
    }
    [this.#ours, this.passages] = [ours, passages];
  }

  /** Cuts the passages anew. Those that hold the same sentences as before keep their review. */
  #pair(ours: readonly Version[]): (Sides | ReviewedPassage)[] {
    const outdated = new Map(this.passages.map((passage) => [firstOf(passage), passage]));
    const passages = pairPassages(ours, this.theirs).map((range) => {
      const sides = {
        start: range.ours[0],
        ours: ours.slice(...range.ours),
        theirs: this.theirs.slice(...range.theirs),
      };
      const known = outdated.get(firstOf(sides));
      if (!known || !isSameList(known.ours, sides.ours) || !isSameList(known.theirs, sides.theirs))
        return sides;
      outdated.delete(firstOf(sides));
      return { ...known, ...sides };
    });
    for (const passage of outdated.values()) this.#withdraw(passage);
    return passages;
  }

  differencesOf(sides: Sides, alignments = this.alignmentsOf(sides)): Difference[] {
    const [ours, theirs] = [sides.ours, sides.theirs].map((side) => side.map(({ text }) => text).join(''));
    return ours === theirs ? [] : alignments.flatMap(findDifferences);
  }

  /** Our side against each annotation that it is held against. */
  protected alignmentsOf(sides: Sides): Alignment[] {
    return [align(sides)];
  }

  #review(sides: Sides): ReviewedPassage {
    const alignments = this.alignmentsOf(sides);
    const scored = alignments.filter(({ isSameText }) => isSameText);
    for (const alignment of scored) this.tally.add(alignment);
    return { ...sides, differences: this.differencesOf(sides, alignments), isScored: scored.length > 0 };
  }

  #withdraw(passage: ReviewedPassage): void {
    for (const alignment of this.alignmentsOf(passage))
      if (alignment.isSameText) this.tally.add(alignment, -1);
  }
}

export function align({ ours, theirs }: Sides): Alignment {
  return new Alignment(parseVersions(ours), parseVersions(theirs));
}

function firstOf({ ours, theirs }: Sides): Version | undefined {
  return ours[0] ?? theirs[0];
}

function isSameList(a: readonly Version[], b: readonly Version[]): boolean {
  return a.length === b.length && a.every((version, place) => version === b[place]);
}
