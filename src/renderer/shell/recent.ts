import { create } from 'zustand';
import type { RecentDocument } from '#main/workbench/protocol.js';
import { api } from './api.js';
import { showError } from './notices.js';
import { useWorkspace } from './workspace.js';

/** The treebanks that have been closed, latest first. */
export const useRecent = create<readonly RecentDocument[]>(() => []);

export function refreshRecent(): void {
  api.documents.recent().then((recent) => useRecent.setState(recent, true), showError);
}

export function followRecent(): void {
  refreshRecent();
  useWorkspace.subscribe((now, before) => {
    if (now.documents.length !== before.documents.length) refreshRecent();
  });
}
