import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ChangedFile, Standing } from '#main/features/team/contract.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { Button, Section, Spacer } from '#renderer/ui/controls.js';
import { FileName } from './FileName.js';
import { attempt, team, useTeam } from './state.js';
import { afterEdits } from './tasks.js';
import styles from './team.module.css';

/** The files that a pull left in conflict, and the end of its merge. */
export function MergeSection({
  documentId,
  standing,
}: {
  documentId: number;
  standing: Standing;
}): ReactNode {
  const { t } = useTranslation('team');
  const isBusy = useTeam(({ task }) => task !== null);
  const documents = useWorkspace((workspace) => workspace.documents);
  const files = standing.files.filter(({ state }) => state === 'conflict');
  const countIn = (file: ChangedFile): number =>
    documents.find(({ id }) => id === file.documentId)?.conflictCount ?? 0;
  const isSettled = files.every((file) => file.isSettledByWord && countIn(file) === 0);

  async function finish(): Promise<string> {
    await afterEdits();
    await team.finishMerge(documentId);
    return t('merged');
  }

  return (
    <Section title={t('merging')}>
      <p className="muted">{t(isSettled ? 'settledHint' : 'mergingHint')}</p>
      <ul className={styles.files}>
        {files.map((file) => (
          <li key={file.path}>
            <div className={styles.row}>
              <FileName documentId={documentId} file={file} />
              <Spacer />
              {file.isSettledByWord && (
                <span className={styles.aside}>{t('inConflict', { count: countIn(file) })}</span>
              )}
            </div>
            {!file.isSettledByWord && (
              <div className={styles.row}>
                {(['ours', 'theirs', 'disk'] as const).map((side) => (
                  <Button
                    key={side}
                    disabled={isBusy}
                    onClick={() => void attempt(() => team.settleFile(documentId, file.path, side))}
                  >
                    {t(`whole.${side}`)}
                  </Button>
                ))}
              </div>
            )}
          </li>
        ))}
      </ul>
      <div className={styles.row}>
        <Spacer />
        <Button look="primary" disabled={isBusy || !isSettled} onClick={() => void attempt(finish)}>
          {t('finishMerge')}
        </Button>
      </div>
    </Section>
  );
}
