import { UserError } from '#core/common';
import { currentGhosts, type Ghost } from '#renderer/shell/marks.js';
import { inTurn, select, useWorkspace, type Workspace } from '#renderer/shell/workspace.js';
import type { Subject } from './picker/question.js';

/** The selected token, or with none selected the first word. */
export function subjectOf(
  { documentId, sentence, selection }: Pick<Workspace, 'documentId' | 'sentence' | 'selection'>,
  ghosts: readonly Ghost[],
): Subject | undefined {
  const token = selection === null ? sentence?.nodes[0] : sentence?.token(selection);
  if (documentId === null || !sentence || !token) return undefined;
  return { documentId, sentence, token, ghost: ghosts.find(({ id }) => id === token.id) };
}

export function currentSubject(): Subject {
  const subject = subjectOf(useWorkspace.getState(), currentGhosts());
  if (!subject) throw new UserError('The sentence has no words.');
  return subject;
}

/** Selects once the edits under way are done: they are for the old selection, and would bring it back. */
export function selectInTurn(id: string): void {
  void inTurn(() => select(id));
}
