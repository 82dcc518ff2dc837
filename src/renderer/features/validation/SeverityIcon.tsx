import { CircleX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Severity } from '#core/features/validation';
import styles from './validation.module.css';

export function SeverityIcon({ severity }: { severity: Severity }): ReactNode {
  const { t } = useTranslation('validation');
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
