import { UNSET } from '#core/model';
import type { Choice, Offer } from './question.js';

/** The values that a treebank has in some context, commonest first. */
export interface Tier {
  readonly counts: readonly { readonly value: string; readonly count?: number }[];
  readonly isForForm: boolean;
}

interface Sources {
  /** The narrowest context first. */
  readonly tiers: readonly Tier[];
  /** Values that are allowed, used or not. */
  readonly listed?: readonly string[];
  /** What the word has now. */
  readonly current?: readonly string[];
  readonly suggested?: string;
  readonly detailOf?: (value: string) => string | undefined;
}

/** What a new word is given until it has been annotated. */
const PLACEHOLDERS = ['X', 'dep'];

/** Values that are likely though no treebank has been asked. */
export function likely(values: readonly string[]): Tier {
  return { counts: values.map((value) => ({ value })), isForForm: false };
}

/**
 * A model's suggestion, then what the treebank has for this word, for words like it and at all, then the unused.
 * Answering without a key keeps the value that the word has, or else takes the first.
 */
export function rank({ tiers, listed = [], current = [], suggested, detailOf }: Sources): Offer {
  const used = tiers.flatMap(({ counts, isForForm }) => counts.map((counted) => ({ ...counted, isForForm })));
  const choices = new Map<string, Choice>();
  for (const choice of [
    ...used,
    ...[...current, ...listed, suggested ?? UNSET].map((value) => ({ value })),
  ]) {
    const { value } = choice;
    if (value === UNSET || choices.has(value)) continue;
    const marks = { isCurrent: current.includes(value), isSuggested: value === suggested };
    choices.set(value, { ...choice, ...marks, detail: detailOf?.(value) });
  }
  const ranked = [...choices.values()].sort((a, b) => Number(b.isSuggested) - Number(a.isSuggested));
  const kept = ranked.find(({ value, isCurrent }) => isCurrent && !PLACEHOLDERS.includes(value));
  return { choices: ranked, preferred: (kept ?? ranked[0])?.value };
}

export function currentFirst(choices: readonly Choice[]): Choice[] {
  return [...choices].sort((a, b) => Number(b.isCurrent) - Number(a.isCurrent));
}
