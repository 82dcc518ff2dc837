import { ChartBar } from 'lucide-react';
import { type Feature, hasDocument } from '#renderer/shell/feature.js';
import { showPane } from '#renderer/shell/layout.js';
import { OverviewPane, useOverview } from './OverviewPane.js';

const feature: Feature = {
  panes: [{ id: 'overview', title: 'overview:title', icon: ChartBar, order: 35, component: OverviewPane }],
  actions: (['distributions', 'lexicon'] as const).map((view) => ({
    id: `overview.${view}`,
    title: `overview:show.${view}`,
    menu: ['tools', 20],
    isEnabled: hasDocument,
    run: () => {
      useOverview.setState({ view });
      showPane('overview');
    },
  })),
};

export default feature;
