import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '#renderer/shell/api.js';
import { succeeds } from '#renderer/shell/notices.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { CommitInput } from '#renderer/ui/CommitInput.js';
import { Section } from '#renderer/ui/controls.js';
import styles from './sentences.module.css';

export function NoteSection(): ReactNode {
  const { t } = useTranslation('sentences');
  const view = useWorkspace((workspace) => workspace.view);
  if (!view) return null;
  return (
    <Section title={t('note')}>
      <CommitInput
        key={view.key}
        id="sentence-note"
        className={styles.note}
        aria-label={t('note')}
        placeholder={t('noteHint')}
        title={view.note}
        value={view.note}
        onCommit={(note) => succeeds(api.sentences.annotate(view.key, { note }))}
      />
    </Section>
  );
}
