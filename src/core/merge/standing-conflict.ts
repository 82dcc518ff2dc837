import { splitSentences } from '#core/conllu';
import type { Columns } from '#core/model';
import type { MergeChoices, MergeSide, SentenceConflict } from './conflict.js';
import { mergeSentence, type SentenceVersions } from './merge-sentence.js';

/**
 * A conflict in a sentence that goes on being edited: the outcomes of its merge, which differ only where it failed.
 * What is still open follows from these and the present text, so taking their side is an edit that can be undone.
 */
export interface StandingConflict {
  readonly ours: string | null;
  readonly theirs: string | null;
  /** Null where it is unknown. */
  readonly base: string | null;
}

/** What a sentence's document says of how to read it. */
export interface MergeContext extends Pick<SentenceVersions, 'entityDeclaration' | 'projectLayers'> {
  readonly columns: Columns;
}

export interface ConflictReview {
  /** The present text as it would be with their side taken throughout. */
  readonly theirs: string | null;
  readonly open: readonly SentenceConflict[];
}

/** `onto` with the change from `before` to `after`. Where the two clash, `winner` says which holds. */
export function carryChange(
  [before, after]: readonly [string | null, string | null],
  onto: string | null,
  context: MergeContext,
  winner: 'change' | 'onto',
): string | null {
  const rest = winner === 'change' ? 'theirs' : 'ours';
  return mergeSentence({ ...context, base: before, ours: onto, theirs: after }, context.columns, { rest })
    .text;
}

const placeOf = ({ field, key, word }: SentenceConflict): string => JSON.stringify([field, key, word?.id]);

export function reviewConflict(
  conflict: StandingConflict,
  text: string | null,
  context: MergeContext,
): ConflictReview {
  const against = (other: string | null): ConflictReview => {
    const theirs = carryChange([conflict.ours, other], text, context, 'change');
    return { theirs, open: mergeSentence({ ...context, ours: text, theirs }, context.columns).conflicts };
  };
  const { theirs, open } = against(conflict.theirs);
  const older = conflict.base === null || open.length === 0 ? [] : against(conflict.base).open;
  const bases = new Map(older.map((each) => [placeOf(each), each.readings.theirs]));
  return {
    theirs,
    open: open.map((each) => ({
      ...each,
      readings: { ...each.readings, base: bases.get(placeOf(each)) ?? null },
    })),
  };
}

/** The text and the conflict once `side` has been taken for the open conflicts with these ids, or for all. */
export function settleConflict(
  conflict: StandingConflict,
  text: string | null,
  context: MergeContext,
  side: MergeSide,
  ids?: readonly string[],
): { text: string | null; conflict: StandingConflict } {
  const { theirs } = reviewConflict(conflict, text, context);
  const choices: MergeChoices = ids
    ? { ...Object.fromEntries(ids.map((id) => [id, side])), rest: side === 'ours' ? 'theirs' : 'ours' }
    : { rest: side };
  const chosen = mergeSentence({ ...context, ours: text, theirs }, context.columns, choices).text;
  if (side === 'theirs') return { text: chosen, conflict };
  // Keeping ours changes no text, so it is noted as a change of their mind.
  const kept = ids ? carryChange([theirs, chosen], conflict.theirs, context, 'change') : conflict.ours;
  return { text, conflict: { ...conflict, theirs: kept } };
}

/** The sentences of a merged text, which has several where a split or a join is in conflict. */
export function sentencesOf(text: string | null): readonly string[] {
  if (text === null) return [];
  // Where files were joined, a sentence begins with what would be the header of a file.
  const { header, texts } = splitSentences(text);
  return header ? [header + (texts[0] ?? ''), ...texts.slice(1)] : texts;
}
