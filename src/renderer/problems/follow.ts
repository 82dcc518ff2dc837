import i18next from 'i18next';
import type { Sentence } from '../../core/model/sentence.js';
import type { Overview } from '../../main/workers/validate/background-validator.js';
import type { Problem } from '../../main/workers/validate/problem-list.js';
import { translate } from '../shell/i18n.js';
import { type Mark, setMarks } from '../shell/marks.js';
import { onReconnect } from '../shell/remote.js';
import { useWorkspace } from '../shell/workspace.js';
import { useProblems, validation } from './state.js';

/** A question fails when its sentence or its worker has gone, and either event brings a new question. */
const ignore = (): void => undefined;

/** Keeps the findings, the marks on the tree and the overview in step with the workspace. */
export function followWorkspace(): void {
  const refresh = (): void => {
    if (useWorkspace.getState().documentId === null) return;
    fetchStandard().catch(ignore);
    checkSentence().catch(ignore);
    validation.overview().then(takeOverview, ignore);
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
  if (current && sentence)
    setMarks(
      'problems',
      current.key,
      distinct(current.problems).flatMap((problem) => markOf(problem, sentence) ?? []),
    );
}

/** UD's validator has two codes for some faults. It is enough to say such a thing once. */
export function distinct(problems: readonly Problem[]): Problem[] {
  return [
    ...new Map(problems.map((problem) => [`${problem.line} ${problem.message.text}`, problem])).values(),
  ];
}

function markOf({ tokenId, column, severity, message }: Problem, sentence: Sentence): Mark | undefined {
  const token = tokenId === undefined ? undefined : sentence.token(tokenId);
  if (!token) return undefined;
  const text = translate(message);
  if (column === 'HEAD' && token.head === null) {
    // An unattached word is work still to do; and where all are, marks would tell nothing.
    const isBegun = sentence.words.some((word) => word.head !== null);
    return isBegun ? { id: token.id, part: 'word', tone: 'warning', text } : undefined;
  }
  const hasArc =
    token.kind === 'word' && token.head !== null && token.head.kind !== 'unresolved' && token.head !== token;
  const part = hasArc && (column === 'HEAD' || column === 'DEPREL') ? 'arc' : 'word';
  return { id: token.id, part, tone: severity, text };
}
