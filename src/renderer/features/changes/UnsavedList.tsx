import { Check, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { UnsavedChange } from '#main/features/changes/contract.js';
import type { DocumentSummary } from '#main/workbench/protocol.js';
import { succeeds } from '#renderer/shell/notices.js';
import { run } from '#renderer/shell/run.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { goToKey } from '#renderer/shell/workspace.js';
import { Button, EmptyState, IconButton, Spacer, Toolbar } from '#renderer/ui/controls.js';
import { changesApi } from './api.js';
import styles from './changes.module.css';
import { Differences } from './Differences.js';

const PAGE_SIZE = 50;

/** Every sentence of a treebank that differs from its file. */
export function UnsavedList({ document }: { document: DocumentSummary }): ReactNode {
  const { t } = useTranslation('changes');
  const [limit, setLimit] = useState(PAGE_SIZE);
  const changes = useQuery(() => changesApi.unsaved(document.id, limit), [document, limit]) ?? [];
  const isClean = document.unsavedCount === 0;
  return (
    <section className={styles.half} aria-label={t('unsaved')}>
      <Toolbar>
        <h2 className="clipped">{t('unsaved')}</h2>
        <Spacer />
        <Button
          look="quiet"
          disabled={isClean}
          onClick={() => void succeeds(changesApi.revertAllUnsaved(t('revertAll'), document.id))}
        >
          {t('revertAll')}
        </Button>
        <Button disabled={isClean} onClick={() => void run('save')}>
          {t('files:save')}
        </Button>
      </Toolbar>
      {isClean ? (
        <EmptyState icon={Check} text={t('noneUnsaved')} />
      ) : (
        <ul className={styles.list}>
          {changes.map((change) => (
            <Entry key={change.key} change={change} />
          ))}
          {changes.length === limit && (
            <li className={styles.entry}>
              <Button onClick={() => setLimit(limit + 4 * PAGE_SIZE)}>
                {t('more', { count: document.unsavedCount - limit })}
              </Button>
            </li>
          )}
        </ul>
      )}
    </section>
  );
}

function Entry({
  change: { key, index, id, text, savedText, isConflict },
}: {
  change: UnsavedChange;
}): ReactNode {
  const { t } = useTranslation('changes');
  const revert = (label: string): void => void succeeds(changesApi.revertUnsaved(label, key));
  return (
    <li className={styles.entry} data-conflict={isConflict}>
      <div className={styles.head}>
        <button type="button" className={`${styles.link} clipped`} onClick={() => void goToKey(key)}>
          {index + 1} · {id}
        </button>
        <Spacer />
        {!isConflict && <IconButton icon={Undo2} label={t('revert')} onClick={() => revert(t('revert'))} />}
      </div>
      {isConflict && <p className="muted">{t('conflict')}</p>}
      <Differences before={savedText} after={text} />
      {isConflict && (
        <div className={styles.head}>
          <Button onClick={() => void succeeds(changesApi.keepMine(key))}>{t('keepMine')}</Button>
          <Button onClick={() => revert(t('takeTheirs'))}>{t('takeTheirs')}</Button>
        </div>
      )}
    </li>
  );
}
