import { FileDiff } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Action, type Feature, hasDocument } from '#renderer/shell/feature.js';
import { showPane } from '#renderer/shell/layout.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import styles from './changes.module.css';
import { History } from './History.js';
import { followConflicts, isSettling, settle, stepConflict } from './settling.js';
import { TheirVersion } from './TheirVersion.js';
import { UnsavedList } from './UnsavedList.js';

function ChangesPane(): ReactNode {
  const document = useWorkspace(currentDocument);
  const hasConflicts = Boolean(document?.conflictCount);
  return (
    <div className={styles.halves} data-conflicts={hasConflicts}>
      {document && <UnsavedList key={document.id} document={document} />}
      {hasConflicts ? <TheirVersion /> : <History />}
    </div>
  );
}

/** Conflicts are settled with the keys that settle a comparison. */
function settling(name: string, run: Action['run']): Action {
  return {
    id: `changes.${name}`,
    title: `changes:${name}`,
    sharesKeysOf: `compare.${name}`,
    isEnabled: isSettling,
    run,
  };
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
    settling('next', () => stepConflict(1)),
    settling('previous', () => stepConflict(-1)),
    settling('keepWord', () => settle('ours', 'word')),
    settling('takeWord', () => settle('theirs', 'word')),
    settling('keepSentence', () => settle('ours', 'sentence')),
    settling('takeSentence', () => settle('theirs', 'sentence')),
  ],
  onSaveFailed: ({ conflictCount }) => {
    if (conflictCount > 0) showPane('changes');
  },
  start: followConflicts,
};

export default feature;
