import { create } from 'zustand';
import { sumBy } from '#core/common';
import type { Overview, Problem, Standard, validationService } from '#main/features/validation/contract.js';
import { remote } from '#renderer/shell/remote.js';

export const validation = remote<typeof validationService>('validation');

export interface Problems {
  readonly overview: Overview;
  /** That of the current document. */
  readonly standard: Standard | undefined;
  /** The problems of the sentence with this key. */
  readonly current: { readonly key: number; readonly problems: readonly Problem[] } | undefined;
  /** The code that the list is narrowed to. */
  readonly code: string | null;
  /** The row of the list that was last gone to, and what it then held. */
  readonly active: { readonly index: number; readonly problem: Problem } | undefined;
}

export const useProblems = create<Problems>(() => ({
  overview: { groups: [], checkedCount: 0, isChecking: true },
  standard: undefined,
  current: undefined,
  code: null,
  active: undefined,
}));

export function countOf(
  { groups }: Overview,
  isCounted: (group: Overview['groups'][number]) => boolean,
): number {
  return sumBy(groups, (group) => (isCounted(group) ? group.count : 0));
}

export function isSameProblem(a: Problem, b: Problem): boolean {
  return a.key === b.key && a.code === b.code && a.line === b.line && a.message.text === b.message.text;
}
