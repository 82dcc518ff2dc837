import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { features } from '#renderer/shell/feature.js';
import { useLayout } from '#renderer/shell/layout.js';
import { isDesktop } from '#renderer/shell/remote.js';
import { useSetting } from '#renderer/shell/settings.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { Boundary } from '#renderer/ui/Boundary.js';
import { Parts } from '#renderer/ui/Parts.js';
import { MenuBar, NativeMenus } from './MenuBar.js';
import { Middle } from './Middle.js';
import { Notices } from './Notices.js';
import { remembered, SIDES } from './panel-sizes.js';
import { StatusBar } from './StatusBar.js';
import styles from './window.module.css';

export function App(): ReactNode {
  const hasDocument = useWorkspace(({ documentId }) => documentId !== null);
  const sheets = useLayout(({ sheets }) => sheets);
  return (
    <div className={styles.window}>
      <Title />
      {isDesktop ? <NativeMenus /> : <MenuBar />}
      <div className={styles.body}>
        {hasDocument ? <Panels hasSheet={sheets.length > 0} /> : <Parts kind="welcome" />}
        {sheets.map(({ id, content }, place) => (
          <div key={id} style={{ display: place === sheets.length - 1 ? 'contents' : 'none' }}>
            <Boundary>{content}</Boundary>
          </div>
        ))}
      </div>
      <Notices />
      <StatusBar />
      {features()
        .flatMap(({ overlays = [] }) => overlays)
        .map((Overlay, place) => (
          <Boundary key={place}>
            <Overlay />
          </Boundary>
        ))}
    </div>
  );
}

/** A sheet takes the inspector's place. */
function Panels({ hasSheet }: { hasSheet: boolean }): ReactNode {
  const { t } = useTranslation('window');
  const sides = useSetting(SIDES);
  const side = { minSize: 190, maxSize: '40%', groupResizeBehavior: 'preserve-pixel-size' } as const;
  return (
    <main className={styles.panels}>
      <Group>
        {sides.hasSentences && (
          <>
            <Panel id="left" {...side} {...remembered('left', 264)}>
              <nav className={styles.column} aria-label={t('navigation')} data-region="sentences">
                <Parts kind="navigation" />
              </nav>
            </Panel>
            <Separator className={styles.separator} aria-label={t('resize')} />
          </>
        )}
        <Panel id="middle" minSize={320}>
          <Middle />
        </Panel>
        {sides.hasInspector && !hasSheet && (
          <>
            <Separator className={styles.separator} aria-label={t('resize')} />
            <Panel id="right" {...side} {...remembered('right', 284)}>
              <section
                className={`${styles.column} ${styles.scrolling}`}
                aria-label={t('inspector')}
                data-region="inspector"
              >
                <Parts kind="inspectorSections" />
              </section>
            </Panel>
          </>
        )}
      </Group>
    </main>
  );
}

function Title(): null {
  const title = useWorkspace((workspace) => {
    const shown = currentDocument(workspace);
    return shown ? `${shown.unsavedCount > 0 ? '• ' : ''}${shown.name} – Espalier` : 'Espalier';
  });
  useEffect(() => void (document.title = title), [title]);
  return null;
}
