import type { ReactNode } from 'react';
import { useNotices } from '#renderer/shell/notices.js';
import { Parts } from '#renderer/ui/Parts.js';
import styles from './window.module.css';

export function StatusBar(): ReactNode {
  return (
    <footer className={styles.statusBar} data-region="status">
      <Parts kind="leadingStatusItems" />
      <StatusLine />
      <Parts kind="statusItems" />
    </footer>
  );
}

function StatusLine(): ReactNode {
  return (
    <span className={`${styles.statusLine} clipped`} role="status">
      {useNotices(({ status }) => status)}
    </span>
  );
}
