import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ChangedFile, Standing } from '#main/features/team/contract.js';
import { Button, Section, Spacer } from '#renderer/ui/controls.js';
import { FileName } from './FileName.js';
import { attempt, team, useTeam } from './state.js';
import { afterEdits } from './tasks.js';
import styles from './team.module.css';

/** A folder of recordings that git was never told of may hold any number of files. */
const MOST_OTHER_FILES = 200;

/** A new file that is no treebank may be private, so it is shared only when the user ticks it. */
const isUsuallyChosen = ({ state, isTreebank }: ChangedFile): boolean => state !== 'new' || isTreebank;

export function CommitSection({
  documentId,
  standing,
}: {
  documentId: number;
  standing: Standing;
}): ReactNode {
  const { t } = useTranslation('team');
  const message = useTeam((state) => state.message);
  const isBusy = useTeam(({ task }) => task !== null);
  const [ticks, setTicks] = useState<ReadonlyMap<string, boolean>>(new Map());
  const others = standing.files.filter((file) => !isUsuallyChosen(file));
  const files = [...standing.files.filter(isUsuallyChosen), ...others.slice(0, MOST_OTHER_FILES)];
  const isChosen = (file: ChangedFile): boolean => ticks.get(file.path) ?? isUsuallyChosen(file);
  const paths = files.filter(isChosen).map(({ path }) => path);

  async function commit(): Promise<string> {
    await afterEdits();
    await team.commit(documentId, message, paths);
    useTeam.setState({ message: '' });
    return t('committed');
  }

  return (
    <Section title={t('changedFiles')}>
      {files.length === 0 ? (
        <p className="muted">{t('noChanges')}</p>
      ) : (
        <>
          <ul className={styles.files}>
            {files.map((file) => (
              <li key={file.path} className={styles.row}>
                <input
                  type="checkbox"
                  aria-label={t('include', { path: file.path })}
                  checked={isChosen(file)}
                  onChange={(event) => setTicks(new Map(ticks).set(file.path, event.target.checked))}
                />
                <FileName documentId={documentId} file={file} />
                <Spacer />
                <span className={styles.aside}>{t(`state.${file.state}`)}</span>
              </li>
            ))}
            {others.length > MOST_OTHER_FILES && (
              <li className="muted">{t('more', { count: others.length - MOST_OTHER_FILES })}</li>
            )}
          </ul>
          <textarea
            className={styles.message}
            rows={2}
            aria-label={t('message')}
            placeholder={t('messageHint')}
            value={message}
            onChange={(event) => useTeam.setState({ message: event.target.value })}
          />
          <div className={styles.row}>
            <Spacer />
            <Button
              look="primary"
              disabled={isBusy || paths.length === 0 || !message.trim()}
              onClick={() => void attempt(commit)}
            >
              {t('commit')}
            </Button>
          </div>
        </>
      )}
    </Section>
  );
}
