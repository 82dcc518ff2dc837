import type { ReactNode } from 'react';
import { FileStatus } from '../files/FileStatus.js';
import { useNotices } from '../shell/notices.js';
import { Parts } from '../ui/Parts.js';
import styles from './window.module.css';

export function StatusBar(): ReactNode {
  return (
    <footer className={styles.statusBar} data-region="status">
      <FileStatus />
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
