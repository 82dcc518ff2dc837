import { goToFirstConflict } from '#renderer/features/changes/index.js';
import { t } from '#renderer/shell/i18n.js';
import { inTurn } from '#renderer/shell/workspace.js';
import { attempt, team } from './state.js';

/** Edits that are still on their way belong to what the user means to share. */
export const afterEdits = (): Promise<void> => inTurn(() => undefined);

export function pull(documentId: number): Promise<boolean> {
  return attempt(async () => {
    const outcome = await team.pull(documentId);
    if (outcome === 'conflicts') await goToFirstConflict();
    return t(`team:pulled.${outcome}`);
  });
}

export function push(documentId: number): Promise<boolean> {
  return attempt(() => team.push(documentId).then(() => t('team:pushed')));
}
