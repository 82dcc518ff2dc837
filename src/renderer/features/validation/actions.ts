import { type Fix, VALIDATES_ALL } from '#core/features/validation';
import type { Problem } from '#main/features/validation/contract.js';
import { t, translate } from '#renderer/shell/i18n.js';
import { showStatus } from '#renderer/shell/notices.js';
import { getSetting } from '#renderer/shell/settings.js';
import { goToKey, inTurn, useWorkspace } from '#renderer/shell/workspace.js';
import { isSameProblem, useProblems, validation } from './state.js';

export function narrowTo(code: string | null): void {
  useProblems.setState({ code, active: undefined });
}

/** Goes to a row of the list: to its sentence, with its word selected. */
export async function goToProblem(index: number): Promise<void> {
  const [problem] = await validation.slice(useProblems.getState().code, index, index + 1);
  if (!problem) return;
  useProblems.setState({ active: { index, problem } });
  showStatus(translate(problem.message));
  await goToKey(problem.key, problem.tokenId ?? null);
}

/** Goes on from the problem at hand, or else from the current sentence, and round at the end. */
export async function stepProblem(direction: 1 | -1): Promise<void> {
  const view = await inTurn(() => useWorkspace.getState().view);
  const { code, active } = useProblems.getState();
  if (!view) return;
  const { offset, count, length } = await validation.placeOf(code, view.key);
  if (length === 0) return showStatus(t(reasonForNone()));
  let index = direction > 0 ? offset : offset - 1;
  if (active?.problem.key === view.key) {
    // Once a problem is mended, the next has taken its row.
    const own = await validation.slice(code, offset, offset + count);
    const rank = Math.min(Math.max(0, active.index - offset), count);
    const isStill = own[rank] !== undefined && isSameProblem(own[rank], active.problem);
    index = offset + rank + (direction > 0 ? Number(isStill) : -1);
  }
  await goToProblem((index + length) % length);
}

function reasonForNone(): string {
  if (!getSetting(VALIDATES_ALL)) return 'validation:paused';
  return useProblems.getState().overview.isChecking ? 'validation:checking' : 'validation:none';
}

/** The problem that a fix would be for: the one last gone to, or that of the selected word, or the sentence's first. */
export function fixable({ current, active, code } = useProblems.getState()): Problem | undefined {
  const { view, selection } = useWorkspace.getState();
  const problems = current?.key === view?.key ? (current?.problems ?? []) : [];
  const candidates = problems.filter((problem) => problem.fix && (code ?? problem.code) === problem.code);
  return (
    candidates.find((problem) => active && isSameProblem(problem, active.problem)) ??
    candidates.find(({ tokenId }) => tokenId === selection) ??
    candidates[0]
  );
}

export async function fixProblem(problem: Problem | undefined): Promise<void> {
  if (!problem?.fix) return showStatus(t('validation:noFix'));
  const label = translate(problem.fix.label);
  const count = await inTurn(() => validation.fixOne(label, problem.key, problem.code, problem.line));
  showStatus(t('validation:fixed', { count }));
}

export async function fixAll(code: string, fix: Fix): Promise<void> {
  showStatus(t('validation:fixing'));
  const count = await validation.fixAll(translate(fix.label), code, fix.name);
  showStatus(count === 0 ? t('validation:fixedNone') : t('validation:fixed', { count }));
}
