import { Check, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { runAction } from '#renderer/shell/actions.js';
import { api } from '#renderer/shell/api.js';
import { showPane } from '#renderer/shell/layout.js';
import { showError } from '#renderer/shell/notices.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { ProgressBar } from '#renderer/ui/controls.js';
import styles from './files.module.css';

/** The status bar's account of the current file: whether it is saved, and how far loading or the work has come. */
export function FileStatus(): ReactNode {
  const { t } = useTranslation('files');
  const document = useWorkspace(currentDocument);
  if (!document) return null;
  const {
    id,
    sentenceCount,
    doneCount,
    doubtfulCount,
    unsavedCount,
    conflictCount,
    isMissing,
    loadedFraction,
  } = document;
  const alarm = isMissing ? t('missing') : conflictCount > 0 && t('conflicts', { count: conflictCount });

  return (
    <>
      <button
        type="button"
        className={`${styles.status} ${alarm ? styles.alarm : ''}`}
        data-testid="saved-state"
        onClick={() => (isMissing ? void runAction('files.saveAs') : showPane('changes'))}
      >
        {alarm ? (
          <TriangleAlert size={13} aria-hidden />
        ) : unsavedCount > 0 ? (
          <span className={styles.dot} />
        ) : (
          <Check size={13} aria-hidden />
        )}
        {alarm || (unsavedCount > 0 ? t('unsaved', { count: unsavedCount }) : t('saved'))}
      </button>
      {loadedFraction === null ? (
        <span className={styles.status}>
          <ProgressBar label={t('progress')} fraction={doneCount / (sentenceCount || 1)} />
          {t('done', { count: doneCount, sentenceCount })}
          {doubtfulCount > 0 && ` · ${t('doubtful', { count: doubtfulCount })}`}
        </span>
      ) : (
        <span className={styles.status} data-testid="loading">
          <ProgressBar label={t('loading')} fraction={loadedFraction} />
          {t('loading')}
          <button
            type="button"
            className={styles.status}
            onClick={() => void api.documents.close(id).catch(showError)}
          >
            <u>{t('shell:cancel')}</u>
          </button>
        </span>
      )}
    </>
  );
}
