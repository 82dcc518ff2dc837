import { Table2 } from 'lucide-react';
import { enterPane } from '#renderer/shell/enter-pane.js';
import { type Feature, hasSentence } from '#renderer/shell/feature.js';
import { TablePane } from './TablePane.js';

const feature: Feature = {
  panes: [{ id: 'table', title: 'table:title', icon: Table2, order: 20, component: TablePane }],
  actions: [
    {
      id: 'table.show',
      title: 'table:show',
      keys: ['Mod+Shift+L'],
      menu: ['view', 70],
      worksWhileTyping: true,
      isEnabled: hasSentence,
      run: () => enterPane('table'),
    },
  ],
};

export default feature;
