import { UserError } from '#core/common';
import { readSentence, writeSentence } from '#core/conllu';
import type { Edit } from '#core/edits';
import {
  type Aspect,
  type Dissent,
  entriesOf,
  type Filter,
  findDissents,
  type NodePlace,
  outcomesOf,
  parseVersions,
  type Poll,
  PollReview,
  type Review,
  type ReviewedPassage,
  type Version,
} from '#core/features/comparison';
import type { Columns } from '#core/model';
import type { StoreReader } from '#main/store/store-reader.js';
import { Adjudication, chosenIn, type Decision, editOf, isAt } from './adjudication.js';

/** Who has done a passage, and what each chose wherever one of them differs from our side. */
export interface Ballots {
  readonly annotators: readonly {
    readonly annotator: number;
    readonly name: string;
    readonly sentences: readonly { readonly text: string; readonly columns: Columns }[];
  }[];
  readonly dissents: readonly Dissent[];
}

interface Taking {
  readonly place: NodePlace | undefined;
  readonly before: readonly Version[];
  readonly after: string;
}

/** A treebank of its own held against several annotators. A place is open until it is decided, whoever wins it. */
export class PollAdjudication extends Adjudication {
  /** The last taking in each passage, by its first outcome. */
  readonly #takings = new Map<Version | undefined, Taking>();

  constructor(
    reader: StoreReader,
    documentId: number,
    columns: Columns,
    private readonly poll: Poll,
  ) {
    super(reader, documentId, columns, new PollReview(poll.outcomes));
  }

  /** Takes one annotator's choices. What they left blank stays as it is. */
  override takeTheirs(
    passage: ReviewedPassage,
    place: NodePlace | undefined,
    filter: Filter,
    annotator?: number,
  ): Decision {
    const entry = entriesOf(passage).find((each) => each.annotator === annotator);
    if (!entry || (entry.isPartial && !place)) {
      throw new UserError('That annotator has not done all of this text. Choose another.');
    }
    const own = passage.differences.filter((each) => each.annotator === annotator && isAt(each, place));
    const differs = (aspect: Aspect): boolean => own.some((each) => each.aspect === aspect);
    // A head can bring other words' arcs with it, and those need their relations.
    const aspects = filter.aspects.filter(
      (aspect) => differs(aspect) || (aspect === 'DEPREL' && differs('HEAD')),
    );
    const texts = this.adopt(passage, entry.trees, place, aspects);
    this.#takings.set(passage.theirs[0], { place, before: passage.ours, after: texts.join('') });
    return this.keep(passage, texts, place, filter);
  }

  /** Only right after the same word or sentence was taken, and nothing in it is open, does it bring back what we had. */
  override keepOurs(passage: ReviewedPassage, place: NodePlace | undefined, filter: Filter): Decision {
    const taking = this.#takings.get(passage.theirs[0]);
    const isJustTaken =
      taking?.after === passage.ours.map(({ text }) => text).join('') &&
      taking.place?.id === place?.id &&
      taking.place?.sentence === place?.sentence &&
      chosenIn(passage, place, filter).every((difference) => this.isKept(passage, difference));
    return this.keep(passage, isJustTaken ? taking.before.map(({ text }) => text) : undefined, place, filter);
  }

  /** Makes our side the majority treebank, under our comments. */
  takeMajority({ passages }: Review): Edit {
    return passages.toReversed().flatMap((passage) => {
      const texts = outcomesOf(passage).flatMap(({ majority }) => majority);
      if (texts.length !== passage.ours.length) return editOf(passage, texts);
      return editOf(
        passage,
        passage.ours.map((ours, at) => underComments(ours, texts[at] ?? '')),
      );
    });
  }

  ballotsOf(passage: ReviewedPassage): Ballots {
    const annotators = entriesOf(passage).map(({ annotator, trees }) => ({
      annotator,
      name: this.poll.agreement.annotators[annotator]?.name ?? '',
      sentences: trees.map(({ text, columns }) => ({ text, columns })),
    }));
    const annotations = annotators.map(({ name, sentences }) => ({
      name,
      sentences: parseVersions(sentences),
    }));
    return { annotators, dissents: findDissents(parseVersions(passage.ours), annotations) };
  }
}

function underComments(ours: Version, majority: string): string {
  if (ours.text === majority) return majority;
  const sentence = readSentence(majority, ours.columns);
  const text = sentence.meta('text');
  sentence.comments = readSentence(ours.text, ours.columns).comments;
  if (text) sentence.setMeta('text', text);
  return writeSentence(sentence);
}
