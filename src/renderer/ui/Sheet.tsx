import { X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { closeSheet } from '#renderer/shell/layout.js';
import { IconButton, Spacer, Toolbar } from './controls.js';
import styles from './Sheet.module.css';

/** The window's form of a dialog: a column beside the tree, never over it. Show it with `openSheet`. */
export function Sheet(props: { title: string; footer?: ReactNode; children: ReactNode }): ReactNode {
  const { t } = useTranslation('shell');
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!element.current?.contains(document.activeElement)) element.current?.focus();
  }, []);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    closeSheet();
  };

  return (
    <div
      ref={element}
      className={styles.sheet}
      role="dialog"
      aria-label={props.title}
      data-region="sheet"
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <Toolbar>
        <h2 className={`${styles.title} clipped`}>{props.title}</h2>
        <Spacer />
        <IconButton icon={X} label={t('close')} onClick={closeSheet} />
      </Toolbar>
      <div className={styles.body}>{props.children}</div>
      {props.footer && <div className={styles.footer}>{props.footer}</div>}
    </div>
  );
}
