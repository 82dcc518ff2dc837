import { ChevronDown, FilePlus2 } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { SentenceHeader } from '../sentences/SentenceHeader.js';
import { features, hasSentence, type Pane, partsOf } from '../shell/feature.js';
import { showPane, useLayout } from '../shell/layout.js';
import { currentDocument, useWorkspace } from '../shell/workspace.js';
import { Boundary } from '../ui/Boundary.js';
import { EmptyState, IconButton } from '../ui/controls.js';
import { remembered } from './panel-sizes.js';
import styles from './window.module.css';

/** The sentence and its tree, over the panes. */
export function Middle(): ReactNode {
  const { t } = useTranslation('window');
  const paneId = useLayout((layout) => layout.paneId);
  const pane = partsOf('panes').find(({ id }) => id === paneId);
  return (
    <section className={styles.column} aria-label={t('editor')}>
      <Group orientation="vertical">
        <Panel id="tree" minSize={160}>
          <div className={styles.column}>
            <Editor />
          </div>
        </Panel>
        {pane && (
          <>
            <Separator className={styles.separator} aria-label={t('resize')} />
            <Panel
              id="panes"
              minSize={120}
              groupResizeBehavior="preserve-pixel-size"
              {...remembered('panes', 330)}
            >
              <div className={styles.column}>
                <Tabs shown={pane} />
                <div
                  className={styles.fill}
                  role="tabpanel"
                  aria-label={t(pane.title)}
                  data-region={pane.id}
                  tabIndex={-1}
                >
                  <Boundary key={pane.id}>
                    <pane.component />
                  </Boundary>
                </div>
              </div>
            </Panel>
          </>
        )}
      </Group>
      {!pane && <Tabs />}
    </section>
  );
}

function Editor(): ReactNode {
  const { t } = useTranslation('window');
  const isShown = useWorkspace(hasSentence);
  const isLoading = useWorkspace((workspace) => currentDocument(workspace)?.loadedFraction !== null);
  const Tree = features().find(({ tree }) => tree)?.tree;
  if (!isShown) return <EmptyState icon={FilePlus2} text={t(isLoading ? 'loading' : 'noSentences')} />;
  return (
    <>
      <SentenceHeader />
      <div className={styles.fill} data-region="tree" tabIndex={-1}>
        <Boundary>{Tree && <Tree />}</Boundary>
      </div>
    </>
  );
}

function Tabs({ shown }: { shown?: Pane }): ReactNode {
  const { t } = useTranslation('window');
  const panes = partsOf('panes');
  const moveFocus = ({ key, target }: KeyboardEvent): void => {
    if (!(target instanceof HTMLElement)) return;
    const next = key === 'ArrowRight' ? target.nextSibling : key === 'ArrowLeft' && target.previousSibling;
    if (next instanceof HTMLElement) next.focus();
  };
  return (
    <div className={styles.tabBar} data-folded={!shown}>
      <div className={styles.tabs} role="tablist" aria-label={t('panes')} onKeyDown={moveFocus}>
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
            <span className="clipped">{t(title)}</span>
            {Badge && <Badge />}
          </button>
        ))}
      </div>
      {shown && <IconButton icon={ChevronDown} label={t('fold')} onClick={() => showPane(null)} />}
    </div>
  );
}
