import { FileText, FileWarning, X } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { DocumentSummary } from '#main/workbench/protocol.js';
import { api } from '#renderer/shell/api.js';
import { showError } from '#renderer/shell/notices.js';
import { goToDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { ICON_PX, IconButton } from '#renderer/ui/controls.js';
import styles from './files.module.css';

export function FileList(): ReactNode {
  const { t } = useTranslation('files');
  const documents = useWorkspace((workspace) => workspace.documents);
  const documentId = useWorkspace((workspace) => workspace.documentId);
  return (
    <ul className={styles.files} aria-label={t('openFiles')}>
      {documents.map((document) => (
        <FileRow key={document.id} document={document} isCurrent={document.id === documentId} />
      ))}
    </ul>
  );
}

const FileRow = memo(function FileRow({
  document,
  isCurrent,
}: {
  document: DocumentSummary;
  isCurrent: boolean;
}): ReactNode {
  const { t } = useTranslation('files');
  const { id, name, path, sentenceCount, doneCount, unsavedCount } = document;
  const Icon = document.isMissing || document.conflictCount > 0 ? FileWarning : FileText;
  return (
    <li className={styles.file}>
      <button
        type="button"
        className={styles.row}
        title={path ?? name}
        aria-current={isCurrent}
        onClick={() => void goToDocument(id)}
      >
        <Icon size={ICON_PX} aria-hidden />
        <span className="clipped">{name}</span>
        {unsavedCount > 0 && (
          <span className={styles.dot} role="img" aria-label={t('unsaved', { count: unsavedCount })} />
        )}
        <span className={styles.detail}>
          {t(doneCount > 0 ? 'doneOf' : 'total', { doneCount, sentenceCount })}
        </span>
      </button>
      <IconButton
        icon={X}
        label={t('closeNamed', { name })}
        onClick={() => void api.documents.close(id).catch(showError)}
      />
    </li>
  );
});
