import { Users } from 'lucide-react';
import { type Action, type Feature, hasDocument } from '#renderer/shell/feature.js';
import { openSheet } from '#renderer/shell/layout.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { TaskStatus } from './Activity.js';
import { CloneSheet } from './CloneSheet.js';
import { team, useTeam } from './state.js';
import { pull, push } from './tasks.js';
import { TeamSheet } from './TeamSheet.js';

/** The sheet opens too, as it is where a refusal or a conflict is told. */
function inSheet(name: string, work?: (documentId: number) => unknown): Action {
  const run = (): unknown => {
    const { documentId } = useWorkspace.getState();
    openSheet(<TeamSheet />);
    return documentId !== null && work?.(documentId);
  };
  return { id: `team.${name}`, title: `team:actions.${name}`, isEnabled: hasDocument, run };
}

const feature: Feature = {
  actions: [
    {
      id: 'team.clone',
      title: 'team:clone',
      menu: ['file', 0],
      welcomeIcon: Users,
      run: () => {
        useTeam.setState({ failure: null });
        openSheet(<CloneSheet />);
      },
    },
    { ...inSheet('show'), keys: ['Mod+Shift+G'], menu: ['file', 20] },
    inSheet('pull', pull),
    inSheet('push', push),
  ],
  statusItems: [{ order: 65, component: TaskStatus }],
  start: () => void team.on('task', (task) => useTeam.setState({ task })),
};

export default feature;
