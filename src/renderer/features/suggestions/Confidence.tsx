import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import styles from './suggestions.module.css';

const DOUBTFUL_BELOW = 0.7;

/** A percentage that never claims certainty. Rules give no confidence, and then nothing shows. */
export function Confidence({ value }: { value: number | undefined }): ReactNode {
  const { t } = useTranslation('suggestions');
  if (value === undefined) return null;
  return (
    <span className={styles.confidence} data-doubtful={value < DOUBTFUL_BELOW}>
      {t('percent', { percent: Math.min(99, Math.round(value * 100)) })}
    </span>
  );
}
