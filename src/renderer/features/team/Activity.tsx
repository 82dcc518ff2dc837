import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Job } from '#renderer/ui/controls.js';
import { team, useTeam } from './state.js';
import styles from './team.module.css';

/** What git is doing, and a way to stop it. */
export function TaskStatus(): ReactNode {
  const { t } = useTranslation('team');
  const task = useTeam((state) => state.task);
  return task && <Job label={t(`task.${task.kind}`)} fraction={task.fraction} onCancel={team.stop} />;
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
