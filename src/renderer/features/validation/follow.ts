import i18next from 'i18next';
import type { Overview } from '#main/features/validation/contract.js';
import { setMarks } from '#renderer/shell/marks.js';
import { onReconnect } from '#renderer/shell/remote.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { marksOf } from './marks.js';
import { useProblems, validation } from './state.js';

/** A question fails when its sentence or its worker has gone, and either event brings a new question. */
const ignore = (): void => undefined;

/** Keeps the findings, the marks on the tree and the overview in step with the workspace. */
export function followWorkspace(): void {
  const refresh = (): void => {
    if (useWorkspace.getState().documentId === null) return;
    fetchStandard().catch(ignore);
    checkSentence().catch(ignore);
    fetchOverview().catch(ignore);
  };
  useWorkspace.subscribe((now, before) => {
    if (now.documentId !== before.documentId) refresh();
    else if (now.view?.key !== before.view?.key || now.view?.text !== before.view?.text)
      checkSentence().catch(ignore);
  });
  validation.on('changed', (overview) => {
    takeOverview(overview);
    checkSentence().catch(ignore);
  });
  validation.on('restarted', refresh);
  onReconnect(refresh);
  i18next.on('languageChanged', showMarks);
  refresh();
}

function takeOverview(overview: Overview): void {
  const isListed =
    overview.isChecking || overview.groups.some(({ code }) => code === useProblems.getState().code);
  useProblems.setState({
    overview,
    ...(!isListed && useProblems.getState().code && { code: null, active: undefined }),
  });
}

/** An answer can be overtaken by an event, which is then the newer of the two. */
async function fetchOverview(): Promise<void> {
  const known = useProblems.getState().overview;
  const overview = await validation.overview();
  if (useProblems.getState().overview === known) takeOverview(overview);
}

async function fetchStandard(): Promise<void> {
  const { documentId } = useWorkspace.getState();
  const standard = documentId === null ? undefined : await validation.standard(documentId);
  if (useWorkspace.getState().documentId === documentId) useProblems.setState({ standard });
}

async function checkSentence(): Promise<void> {
  const { view } = useWorkspace.getState();
  if (!view) return;
  const problems = await validation.problemsOf(view.key);
  const now = useWorkspace.getState().view;
  if (now?.key !== view.key || now.text !== view.text) return;
  const current = { key: view.key, problems };
  if (JSON.stringify(current) === JSON.stringify(useProblems.getState().current)) return;
  useProblems.setState({ current });
  showMarks();
}

function showMarks(): void {
  const { current } = useProblems.getState();
  const { sentence } = useWorkspace.getState();
  if (current && sentence) setMarks('problems', current.key, marksOf(current.problems, sentence));
}
