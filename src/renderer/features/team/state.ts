import { create } from 'zustand';
import type { teamService, TeamTask } from '#main/features/team/contract.js';
import { describeError, showStatus } from '#renderer/shell/notices.js';
import { remote } from '#renderer/shell/remote.js';

export const team = remote<typeof teamService>('team');

interface TeamState {
  readonly task: TeamTask | null;
  /** Why the last task failed. It stays until the next, as git may have much to say. */
  readonly failure: string | null;
  /** Rises whenever the repository may have changed. */
  readonly lookCount: number;
  /** These outlast their sheets, so that closing one loses nothing that was typed. */
  readonly message: string;
  readonly address: string;
}

export const useTeam = create<TeamState>(() => ({
  task: null,
  failure: null,
  lookCount: 0,
  message: '',
  address: '',
}));

export function lookAgain(): void {
  useTeam.setState(({ lookCount }) => ({ lookCount: lookCount + 1 }));
}

/** Whether work was done. It gives the line for the status bar; a failure is kept for the sheet. */
export async function attempt(work: () => Promise<string | void>): Promise<boolean> {
  useTeam.setState({ failure: null });
  try {
    showStatus((await work()) ?? '');
    return true;
  } catch (error) {
    useTeam.setState({ failure: describeError(error) });
    return false;
  } finally {
    lookAgain();
  }
}
