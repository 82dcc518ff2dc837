import { Circle, CircleCheck, CircleHelp } from 'lucide-react';
import type { Status } from '#main/workbench/protocol.js';
import { api } from '#renderer/shell/api.js';
import { showError } from '#renderer/shell/notices.js';
import { inTurn, useWorkspace } from '#renderer/shell/workspace.js';

export const STATUS_ICONS = { todo: Circle, done: CircleCheck, doubtful: CircleHelp } as const;

export function setStatus(status: Status | null): Promise<void> {
  return inTurn(async () => {
    const { view } = useWorkspace.getState();
    if (view) await api.sentences.annotate(view.key, { status });
  }).catch(showError);
}

export function toggleStatus(status: Status): Promise<void> {
  return setStatus(useWorkspace.getState().view?.status === status ? null : status);
}
