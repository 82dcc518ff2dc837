import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from '../shell/api.js';
import { succeeds } from '../shell/notices.js';
import { useWorkspace } from '../shell/workspace.js';
import { CommitInput } from '../ui/CommitInput.js';
import { Section } from '../ui/controls.js';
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
        onCommit={(note) => succeeds(api.tracking.annotate(view.key, { note }))}
      />
    </Section>
  );
}
