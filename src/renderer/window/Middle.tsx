import { FilePlus2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { hasSentence, partsOf } from '#renderer/shell/feature.js';
import { useLayout } from '#renderer/shell/layout.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { Boundary } from '#renderer/ui/Boundary.js';
import { EmptyState } from '#renderer/ui/controls.js';
import { Parts } from '#renderer/ui/Parts.js';
import { remembered } from './panel-sizes.js';
import { PaneTabs } from './PaneTabs.js';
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
                <PaneTabs shown={pane} />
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
      {!pane && <PaneTabs />}
    </section>
  );
}

function Editor(): ReactNode {
  const { t } = useTranslation('window');
  const isShown = useWorkspace(hasSentence);
  const isLoading = useWorkspace((workspace) => currentDocument(workspace)?.loadedFraction !== null);
  if (!isShown) return <EmptyState icon={FilePlus2} text={t(isLoading ? 'loading' : 'noSentences')} />;
  return (
    <>
      <Parts kind="header" />
      <div className={styles.fill} data-region="tree" tabIndex={-1}>
        <Parts kind="tree" />
      </div>
    </>
  );
}
