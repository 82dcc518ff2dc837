import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { succeeds } from '#renderer/shell/notices.js';
import { Button, ProgressBar } from '#renderer/ui/controls.js';
import { team, useTeam } from './state.js';
import styles from './team.module.css';

/** What git is doing, and a way to stop it. */
export function TaskStatus(): ReactNode {
  const { t } = useTranslation('team');
  const task = useTeam((state) => state.task);
  if (!task) return null;
  const label = t(`task.${task.kind}`);
  return (
    <span className={styles.task}>
      <ProgressBar label={label} fraction={task.fraction} />
      {label}
      <Button look="quiet" onClick={() => void succeeds(team.stop())}>
        {t('shell:cancel')}
      </Button>
    </span>
  );
}

export function Failure(): ReactNode {
  const failure = useTeam((state) => state.failure);
  return (
    failure && (
      <p className={styles.failure} role="alert">
        {failure}
      </p>
    )
  );
}
