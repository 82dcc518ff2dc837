import { Check, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { UnsavedChange } from '#main/features/changes/contract.js';
import type { DocumentSummary } from '#main/workbench/protocol.js';
import { succeeds } from '#renderer/shell/notices.js';
import { run } from '#renderer/shell/run.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { goToKey } from '#renderer/shell/workspace.js';
import { Button, EmptyState, IconButton, Link, Spacer, Toolbar } from '#renderer/ui/controls.js';
import panes from '#renderer/ui/panes.module.css';
import { changesApi } from './api.js';
import styles from './changes.module.css';
import { ConflictEntry } from './ConflictEntry.js';
import { Differences } from './Differences.js';

const PAGE_SIZE = 50;

/** Every sentence of a treebank that is in conflict, and every other that differs from its file. */
export function UnsavedList({ document }: { document: DocumentSummary }): ReactNode {
  const { t } = useTranslation('changes');
  const [limit, setLimit] = useState(PAGE_SIZE);
  const changes = useQuery(() => changesApi.unsaved(document.id, limit), [document, limit]) ?? [];
  const conflicts = useQuery(() => changesApi.conflicts(document.id, limit), [document, limit]) ?? [];
  const isClean = document.unsavedCount + document.conflictCount === 0;
  const moreCount = Math.max(document.unsavedCount, document.conflictCount) - limit;
  return (
    <section className={panes.half} aria-label={t('unsaved')}>
      <Toolbar>
        <h2 className="clipped">{t(document.conflictCount > 0 ? 'conflicts' : 'unsaved')}</h2>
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
          {conflicts.map((conflict) => (
            <ConflictEntry key={`${conflict.source} ${conflict.passage}`} conflict={conflict} />
          ))}
          {document.hasMarkers && <li className={`${styles.entry} muted`}>{t('hasMarkers')}</li>}
          {changes.map((change) => !change.isConflict && <Entry key={change.key} change={change} />)}
          {moreCount > 0 && (
            <li className={styles.entry}>
              <Button onClick={() => setLimit(limit + 4 * PAGE_SIZE)}>
                {t('more', { count: moreCount })}
              </Button>
            </li>
          )}
        </ul>
      )}
    </section>
  );
}

function Entry({ change: { key, index, id, text, savedText } }: { change: UnsavedChange }): ReactNode {
  const { t } = useTranslation('changes');
  return (
    <li className={styles.entry}>
      <div className={styles.head}>
        <Link onClick={() => void goToKey(key)}>
          {index + 1} · {id}
        </Link>
        <Spacer />
        <IconButton
          icon={Undo2}
          label={t('revert')}
          onClick={() => void succeeds(changesApi.revertUnsaved(t('revert'), key))}
        />
      </div>
      <Differences before={savedText} after={text} />
    </li>
  );
}
