import type { Problem } from '#main/features/validation/contract.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { useProblems } from './state.js';

const NONE: readonly Problem[] = [];

/** The findings of the current sentence, whose lines count from 0 within it. They follow every edit. */
export function useFindings(): readonly Problem[] {
  const key = useWorkspace(({ view }) => view?.key);
  return useProblems(({ current }) => (current && current.key === key ? current.problems : NONE));
}
