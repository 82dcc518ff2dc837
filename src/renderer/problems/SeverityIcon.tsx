import { CircleX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Severity } from '../../core/validate/index.js';
import styles from './problems.module.css';

export function SeverityIcon({ severity }: { severity: Severity }): ReactNode {
  const { t } = useTranslation('problems');
  const Icon = severity === 'error' ? CircleX : TriangleAlert;
  return (
    <Icon
      size={13}
      className={styles.icon}
      data-severity={severity}
      role="img"
      aria-label={t(`severity.${severity}`)}
    />
  );
}
