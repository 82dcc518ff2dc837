import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { findFaults } from '#core/model';
import { translate } from '#renderer/shell/i18n.js';
import { run } from '#renderer/shell/run.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { IconButton, Spacer } from '#renderer/ui/controls.js';
import styles from './sentences.module.css';
import { STATUS_ICONS, toggleStatus } from './status.js';

const TRANSLATION_KEY = /^(text[_[]|translit$|english_text$)/;
const MOST_FAULTS = 3;

export function SentenceHeader(): ReactNode {
  const { t } = useTranslation('sentences');
  const view = useWorkspace((workspace) => workspace.view);
  const sentence = useWorkspace((workspace) => workspace.sentence);
  const total = useWorkspace((workspace) => currentDocument(workspace)?.sentenceCount ?? 0);
  const faults = useMemo(() => (sentence ? findFaults(sentence) : []), [sentence]);
  if (!view || !sentence) return null;

  return (
    <div className={styles.header}>
      <div className={styles.topLine}>
        <h1 className="clipped" data-testid="sentence-id">
          {sentence.id ?? t('noId')}
        </h1>
        <span className={styles.place}>· {t('line', { line: view.line })}</span>
        <Spacer />
        {(['todo', 'doubtful', 'done'] as const).map((status) => (
          <IconButton
            key={status}
            icon={STATUS_ICONS[status]}
            label={t(`filter.${status}`)}
            aria-pressed={view.status === status}
            onClick={() => void toggleStatus(status)}
          />
        ))}
        <IconButton
          icon={ChevronLeft}
          label={t('previous')}
          disabled={view.index === 0}
          onClick={() => void run('previous')}
        />
        <span className={styles.place} data-testid="sentence-place">
          {t('place', { number: view.index + 1, total })}
        </span>
        <IconButton
          icon={ChevronRight}
          label={t('next')}
          disabled={view.index >= total - 1}
          onClick={() => void run('next')}
        />
      </div>
      <div className={styles.texts} role="group" aria-label={t('text')} tabIndex={0}>
        {faults.slice(0, MOST_FAULTS).map(({ line, message }, place) => (
          <p key={place} className={styles.fault}>
            {t('fault', { line, text: translate(message) })}
          </p>
        ))}
        <p className={styles.text} dir="auto" data-testid="sentence-text">
          {sentence.text}
        </p>
        {sentence.comments
          .filter(({ key, value }) => value && TRANSLATION_KEY.test(key))
          .map(({ key, value }, place) => (
            <p key={place} className={styles.translation} dir="auto" title={key}>
              {value}
            </p>
          ))}
      </div>
    </div>
  );
}
