import { Download, FolderOpen } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { UD_DATA, VALIDATES_ALL } from '#core/features/validation';
import { choosePaths } from '#renderer/shell/choose-paths.js';
import { showError, succeeds } from '#renderer/shell/notices.js';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { CommitInput } from '#renderer/ui/CommitInput.js';
import { Button, Checkbox, Field, Section } from '#renderer/ui/controls.js';
import { Sheet } from '#renderer/ui/Sheet.js';
import { useProblems, validation } from './state.js';
import styles from './validation.module.css';

/** What is checked in the current document, and what it would take to check more. */
export function ValidationSheet(): ReactNode {
  const { t } = useTranslation('validation');
  const document = useWorkspace(currentDocument);
  const standard = useProblems((state) => state.standard);
  return (
    <Sheet title={t('settings.title')}>
      {document && standard && (
        <Section title={document.name}>
          <Field label={t('settings.language')}>
            <CommitInput
              value={standard.language ?? ''}
              placeholder={t('settings.languageHint')}
              onCommit={(language) => succeeds(validation.setLanguage(document.id, language.trim()))}
            />
          </Field>
          <p className="muted">
            {t('settings.checkedAt', { level: standard.level })}{' '}
            {standard.lacking && t(`lacking.${standard.lacking}`)}
          </p>
          <p className={`${styles.wraps} muted`}>
            {standard.projectPath
              ? t('settings.project', { path: standard.projectPath })
              : t('settings.noProject')}
          </p>
        </Section>
      )}
      <ValidationSettings />
    </Sheet>
  );
}

export function ValidationSettings(): ReactNode {
  const { t } = useTranslation('validation');
  const folder = useSetting(UD_DATA);
  const validatesAll = useSetting(VALIDATES_ALL);
  const [isDownloading, setDownloading] = useState(false);
  const hasDownload = useQuery(() => validation.hasDownload(), [isDownloading]);

  const choose = async (): Promise<void> => {
    const [path] = await choosePaths({ kind: 'folder', title: t('settings.chooseTitle') });
    if (path !== undefined) await validation.chooseLists(path);
  };
  const download = (): void => {
    setDownloading(true);
    void succeeds(validation.downloadLists()).then(() => setDownloading(false));
  };
  return (
    <Section title={t('settings.section')}>
      <Checkbox
        label={t('settings.validatesAll')}
        checked={validatesAll}
        onChange={(checked) => setSetting(VALIDATES_ALL, checked)}
      />
      <p className={`${styles.wraps} muted`} role="status">
        {folder
          ? t('settings.listsIn', { folder })
          : t(hasDownload ? 'settings.listsDownloaded' : 'settings.noLists')}
      </p>
      <div className={styles.buttons}>
        <Button icon={FolderOpen} onClick={() => void choose().catch(showError)}>
          {t('settings.choose')}
        </Button>
        <Button icon={Download} disabled={isDownloading} onClick={download}>
          {t(isDownloading ? 'settings.downloading' : 'settings.download')}
        </Button>
      </div>
    </Section>
  );
}
