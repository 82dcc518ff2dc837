import { ChevronDown } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { type Pane, partsOf } from '#renderer/shell/feature.js';
import { showPane } from '#renderer/shell/layout.js';
import { IconButton } from '#renderer/ui/controls.js';
import styles from './window.module.css';

/** What the tabs show, widest first. */
const LOOKS = ['both', 'titles', 'icons'];

function fit(list: HTMLElement): void {
  for (const look of LOOKS) {
    list.dataset.look = look;
    if (list.scrollWidth <= list.clientWidth) return;
  }
}

export function PaneTabs({ shown }: { shown?: Pane }): ReactNode {
  const { t } = useTranslation('window');
  const panes = partsOf('panes');
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = list.current;
    if (!element) return;
    // The tabs are watched too, as a badge or another language changes their widths.
    let frame = 0;
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => fit(element));
    });
    for (const each of [element, ...element.children]) observer.observe(each);
    return () => observer.disconnect();
  }, []);
  const moveFocus = ({ key, target }: KeyboardEvent): void => {
    if (!(target instanceof HTMLElement)) return;
    const next = key === 'ArrowRight' ? target.nextSibling : key === 'ArrowLeft' && target.previousSibling;
    if (next instanceof HTMLElement) next.focus();
  };
  return (
    <div className={styles.tabBar} data-folded={!shown}>
      <div ref={list} className={styles.tabs} role="tablist" aria-label={t('panes')} onKeyDown={moveFocus}>
        {panes.map(({ id, title, icon: Icon, badge: Badge }) => (
          <button
            key={id}
            type="button"
            className={styles.tab}
            role="tab"
            title={t(title)}
            data-pane={id}
            aria-selected={id === shown?.id}
            tabIndex={id === (shown ?? panes[0])?.id ? 0 : -1}
            onClick={() => showPane(id)}
          >
            <Icon size={14} aria-hidden />
            <span className={styles.tabTitle}>{t(title)}</span>
            {Badge && <Badge />}
          </button>
        ))}
      </div>
      {shown && <IconButton icon={ChevronDown} label={t('fold')} onClick={() => showPane(null)} />}
    </div>
  );
}
