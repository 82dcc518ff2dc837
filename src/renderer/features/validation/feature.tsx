import { CircleAlert } from 'lucide-react';
import { type Action, type Feature, hasSentence } from '#renderer/shell/feature.js';
import { focusRegion, showPane } from '#renderer/shell/layout.js';
import { fixable, fixProblem, stepProblem } from './actions.js';
import { followWorkspace } from './follow.js';
import { ProblemsPane } from './ProblemsPane.js';
import { ProblemsStatus, SentenceProblems } from './Summaries.js';
import { ValidationSettings } from './ValidationSettings.js';

const common = {
  menu: ['tools', 30],
  isEnabled: hasSentence,
  worksWhileTyping: true,
} satisfies Partial<Action>;

function showProblems(): void {
  showPane('problems');
  requestAnimationFrame(() => focusRegion('problems'));
}

const feature: Feature = {
  panes: [
    { id: 'problems', title: 'validation:title', icon: CircleAlert, order: 40, component: ProblemsPane },
  ],
  actions: [
    { ...common, id: 'problems.show', title: 'validation:show', keys: ['Mod+F8'], run: showProblems },
    { ...common, id: 'problems.next', title: 'validation:next', keys: ['F8'], run: () => stepProblem(1) },
    {
      ...common,
      id: 'problems.previous',
      title: 'validation:previous',
      keys: ['Shift+F8'],
      run: () => stepProblem(-1),
    },
    {
      ...common,
      id: 'problems.fix',
      title: 'validation:fixAction',
      keys: ['Mod+.'],
      run: () => fixProblem(fixable()),
    },
  ],
  statusItems: [{ order: 40, component: ProblemsStatus }],
  inspectorSections: [{ order: 25, component: SentenceProblems }],
  settingsSections: [{ order: 40, component: ValidationSettings }],
  start: followWorkspace,
};

export default feature;
