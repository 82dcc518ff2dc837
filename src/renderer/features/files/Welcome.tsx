import { FileText, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { RecentDocument } from '#main/workbench/protocol.js';
import { allActions, runAction } from '#renderer/shell/actions.js';
import { api } from '#renderer/shell/api.js';
import { showError, showNotice } from '#renderer/shell/notices.js';
import { refreshRecent, useRecent } from '#renderer/shell/recent.js';
import { Button, ICON_PX, IconButton } from '#renderer/ui/controls.js';
import iconUrl from '#resources/icon.svg';
import styles from './files.module.css';

export function Welcome(): ReactNode {
  const { t } = useTranslation('files');
  const recent = useRecent();
  const primaryId = recent.length > 0 ? 'files.open' : 'files.sample';
  const choices = allActions()
    .filter(({ welcomeIcon }) => welcomeIcon)
    .sort((a, b) => Number(b.id.startsWith('files.')) - Number(a.id.startsWith('files.')));
  return (
    <main className={styles.welcome} data-region="welcome">
      <div className={styles.card}>
        <div className={styles.brand}>
          <img src={iconUrl} width={56} height={56} alt="" />
          <div>
            <h1>Espalier</h1>
            <p className="muted">{t('tagline')}</p>
          </div>
        </div>
        <div className={styles.choices}>
          {choices.map(({ id, title, welcomeIcon }) => (
            <Button
              key={id}
              icon={welcomeIcon}
              look={id === primaryId ? 'primary' : 'plain'}
              onClick={() => void runAction(id)}
            >
              {t(title)}
            </Button>
          ))}
        </div>
        {recent.length > 0 && (
          <section className={styles.recent}>
            <h2>{t('recent')}</h2>
            <ul>
              {recent.map((document) => (
                <RecentRow key={document.id} document={document} />
              ))}
            </ul>
          </section>
        )}
        <p className="muted">{t('dropHint')}</p>
      </div>
    </main>
  );
}

function RecentRow({ document: { id, name, path, unsavedCount } }: { document: RecentDocument }): ReactNode {
  const { t } = useTranslation('files');
  const askToForget = (): void => {
    const offers = [
      { label: t('forget'), run: () => api.documents.forget(id).then(refreshRecent, showError) },
    ];
    showNotice({ text: t('forgetWarning', { name }), tone: 'error', offers });
  };
  return (
    <li className={styles.file}>
      <button
        type="button"
        className={styles.row}
        onClick={() => void api.documents.reopen(id).catch(showError)}
      >
        <FileText size={ICON_PX} aria-hidden />
        <span className={`${styles.recentName} clipped`}>{name}</span>
        <span className="muted clipped">{path}</span>
        {unsavedCount > 0 && <span className={styles.detail}>{t('unsaved', { count: unsavedCount })}</span>}
      </button>
      <IconButton icon={X} label={t('forgetNamed', { name })} onClick={askToForget} />
    </li>
  );
}
