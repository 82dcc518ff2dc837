import { FileCode2 } from 'lucide-react';
import { enterPane } from '#renderer/shell/enter-pane.js';
import { type Feature, hasSentence } from '#renderer/shell/feature.js';
import { followDrafts } from './drafts.js';
import { DraftBadge, SourcePane } from './SourcePane.js';

const feature: Feature = {
  panes: [
    {
      id: 'source',
      title: 'source:title',
      icon: FileCode2,
      order: 10,
      component: SourcePane,
      badge: DraftBadge,
    },
  ],
  actions: [
    {
      id: 'source.show',
      title: 'source:show',
      keys: ['Mod+U'],
      menu: ['view', 70],
      worksWhileTyping: true,
      isEnabled: hasSentence,
      run: () => enterPane('source'),
    },
  ],
  start: followDrafts,
};

export default feature;
