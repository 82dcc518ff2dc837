import { FileDiff } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Feature, hasDocument } from '#renderer/shell/feature.js';
import { showPane } from '#renderer/shell/layout.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import styles from './changes.module.css';
import { History } from './History.js';
import { UnsavedList } from './UnsavedList.js';

function ChangesPane(): ReactNode {
  const document = useWorkspace(currentDocument);
  return (
    <div className={styles.halves}>
      {document && <UnsavedList key={document.id} document={document} />}
      <History />
    </div>
  );
}

const feature: Feature = {
  panes: [{ id: 'changes', title: 'changes:title', icon: FileDiff, order: 45, component: ChangesPane }],
  actions: [
    {
      id: 'changes.show',
      title: 'changes:review',
      menu: ['file', 20],
      isEnabled: hasDocument,
      run: () => showPane('changes'),
    },
  ],
  onSaveFailed: ({ conflictCount }) => {
    if (conflictCount > 0) showPane('changes');
  },
  start: () => {
    useWorkspace.subscribe((now, before) => {
      const [conflicts = 0, earlier = 0] = [now, before].map(
        (workspace) => currentDocument(workspace)?.conflictCount,
      );
      if (conflicts > earlier) showPane('changes');
    });
  },
};

export default feature;
