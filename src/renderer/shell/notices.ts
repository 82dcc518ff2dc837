import { create } from 'zustand';
import { UserError } from '#core/common';
import { api } from './api.js';
import { translate } from './i18n.js';
import { onReconnect } from './remote.js';

export interface Notice {
  readonly id: number;
  readonly text: string;
  readonly tone: 'info' | 'error';
  /** What the user can do about it. A notice with offers stays until it is answered or dismissed. */
  readonly offers?: readonly { readonly label: string; readonly run: () => unknown }[];
}

const MOST_NOTICES = 4;
const STATUS_MS = 5000;
const REFUSAL_MS = 8000;

/** `status` is the status bar's passing line; `notices` stand above the bar. */
export const useNotices = create<{ status: string; notices: readonly Notice[] }>(() => ({
  status: '',
  notices: [],
}));

let lastId = 0;
let statusTimer: ReturnType<typeof setTimeout> | undefined;

/** Says in passing what was done. */
export function showStatus(status: string): void {
  clearTimeout(statusTimer);
  useNotices.setState({ status });
  statusTimer = setTimeout(() => useNotices.setState({ status: '' }), STATUS_MS);
}

/** Tells what must not be missed. It stays until it is dismissed. */
export function showNotice(notice: Omit<Notice, 'id'>): number {
  const id = ++lastId;
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(({ text }) => text !== notice.text), { ...notice, id }].slice(-MOST_NOTICES),
  }));
  return id;
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

export function describeError(error: unknown): string {
  if (error instanceof UserError) return translate(error.detail);
  console.error(error);
  return String(error);
}

/** Tells for a while why something was not done: `work.catch(showError)`. */
export function showError(error: unknown): void {
  const text = describeError(error);
  const id = showNotice({ text, tone: 'error' });
  setTimeout(() => dismissNotice(id), REFUSAL_MS + text.length * 40);
}

/** Whether work was done. If it was not, the reason is shown. */
export async function succeeds(work: Promise<unknown>): Promise<boolean> {
  try {
    await work;
    return true;
  } catch (error) {
    showError(error);
    return false;
  }
}

export function startNotices(): void {
  const take = (): void =>
    void api.notices.take().then((messages) => {
      for (const message of messages) showNotice({ text: translate(message), tone: 'info' });
    }, showError);
  api.notices.on('posted', take);
  onReconnect(take);
  take();
}
