import { z } from 'zod';
import { create } from 'zustand';
import { defineSetting } from '#core/common';
import { ASPECTS, type Filter, type Mixup } from '#core/features/comparison';
import type { comparisonService, PassageView, Session, Totals } from '#main/features/comparison/contract.js';
import { remote } from '#renderer/shell/remote.js';
import { getSetting } from '#renderer/shell/settings.js';

export const comparison = remote<typeof comparisonService>('comparison');

/** What counts as a difference, and what taking a side copies. MISC is mostly each tool's own. */
const COMPARED_ASPECTS = defineSetting(
  'comparison.aspects',
  z.array(z.enum(ASPECTS)),
  ASPECTS.filter((aspect) => aspect !== 'MISC'),
);

/** Against one's own last commit, every change is of interest. */
const COMMIT_ASPECTS = defineSetting('comparison.commitAspects', z.array(z.enum(ASPECTS)), [...ASPECTS]);

export const ASPECT_SETTINGS = [COMPARED_ASPECTS, COMMIT_ASPECTS];

export const TABS = ['trees', 'confusions', 'scores'] as const;

interface CompareState {
  readonly session: Session | null;
  readonly tab: (typeof TABS)[number];
  /** The cell of the confusion matrix whose examples are being gone through. */
  readonly mixup: Mixup | null;
  readonly totals: Totals | undefined;
  /** The passage of the current sentence, or else the pinned one. */
  readonly view: PassageView | undefined;
  /** A passage that only the other side has, so that no sentence of ours can stand for it. */
  readonly pinned: number | null;
  /** Of several annotators, the one whom the user has made the other, and for which word. */
  readonly picked: { readonly at: string; readonly annotator: number } | null;
}

export const useCompare = create<CompareState>(() => ({
  session: null,
  tab: 'trees',
  mixup: null,
  totals: undefined,
  view: undefined,
  pinned: null,
  picked: null,
}));

export function aspectSetting({ session }: CompareState): typeof COMPARED_ASPECTS {
  return session?.isCommit ? COMMIT_ASPECTS : COMPARED_ASPECTS;
}

export function currentFilter(): Filter {
  const state = useCompare.getState();
  return { aspects: getSetting(aspectSetting(state)), mixup: state.mixup };
}
