import { History as HistoryIcon, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { succeeds } from '#renderer/shell/notices.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { EmptyState, IconButton, Spacer, Toolbar } from '#renderer/ui/controls.js';
import panes from '#renderer/ui/panes.module.css';
import { changesApi } from './api.js';
import styles from './changes.module.css';
import { Differences } from './Differences.js';

/** The edits of the current sentence, latest first. */
export function History(): ReactNode {
  const { t, i18n } = useTranslation('changes');
  const view = useWorkspace((workspace) => workspace.view);
  const entries = useQuery(() => (view ? changesApi.history(view.key) : undefined), [view])?.filter(
    ({ isUndone }) => !isUndone,
  );
  const time = new Intl.DateTimeFormat(i18n.language, { dateStyle: 'short', timeStyle: 'short' });
  return (
    <section className={panes.half} aria-label={t('history')}>
      <Toolbar>
        <h2 className="clipped">{t('history')}</h2>
      </Toolbar>
      {!view || !entries?.length ? (
        <EmptyState icon={HistoryIcon} text={t('noHistory')} />
      ) : (
        <ol className={styles.list}>
          {entries.map(({ id, label, madeMs, before, after }, place) => (
            <li key={`${id} ${entries.length - place}`} className={styles.entry}>
              <div className={styles.head}>
                <span className="clipped">{label}</span>
                <Spacer />
                <time className={styles.time}>{time.format(madeMs)}</time>
                <IconButton
                  icon={Undo2}
                  label={t('revertNamed', { label })}
                  onClick={() =>
                    void succeeds(changesApi.revertEdit(t('revertNamed', { label }), id, view.key))
                  }
                />
              </div>
              <Differences before={before} after={after} />
            </li>
          ))}
        </ol>
      )}
    </section>
  );
}
