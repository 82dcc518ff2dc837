import { GitCompareArrows } from 'lucide-react';
import { type Action, type Feature, hasDocument } from '#renderer/shell/feature.js';
import {
  compareUsers,
  compareWithAnnotators,
  compareWithCommit,
  compareWithFile,
  resumeAdjudication,
  stepDifference,
  take,
  takeMajority,
} from './actions.js';
import { pickNextAnnotator } from './annotators.js';
import { ComparePane } from './ComparePane.js';
import { followComparison, isComparing } from './follow.js';
import { comparison, useCompare } from './state.js';

const opening = { menu: ['tools', 40], isEnabled: hasDocument } satisfies Partial<Action>;
const deciding = { menu: ['tools', 41], isEnabled: isComparing } satisfies Partial<Action>;

function hasPoll(): boolean {
  const { session } = useCompare.getState();
  return session?.fraction === null && session.poll !== undefined;
}

const feature: Feature = {
  panes: [
    { id: 'compare', title: 'comparison:title', icon: GitCompareArrows, order: 70, component: ComparePane },
  ],
  actions: [
    { ...opening, id: 'compare.file', title: 'comparison:withFile', run: compareWithFile },
    { ...opening, id: 'compare.commit', title: 'comparison:withCommit', run: compareWithCommit },
    { ...opening, id: 'compare.annotators', title: 'comparison:withAnnotators', run: compareWithAnnotators },
    { ...opening, id: 'compare.users', title: 'comparison:withUsers', run: compareUsers },
    { id: 'compare.resume', title: 'comparison:resume', isEnabled: hasDocument, run: resumeAdjudication },
    {
      ...deciding,
      id: 'compare.takeMajority',
      title: 'comparison:takeMajority',
      isEnabled: hasPoll,
      run: takeMajority,
    },
    {
      ...deciding,
      id: 'compare.nextAnnotator',
      title: 'comparison:nextAnnotator',
      isEnabled: () => isComparing() && hasPoll(),
      run: pickNextAnnotator,
    },
    { id: 'compare.close', title: 'comparison:close', isEnabled: hasDocument, run: () => comparison.close() },
    { ...deciding, id: 'compare.next', title: 'comparison:next', keys: ['D'], run: () => stepDifference(1) },
    {
      ...deciding,
      id: 'compare.previous',
      title: 'comparison:previous',
      keys: ['Shift+D'],
      run: () => stepDifference(-1),
    },
    {
      ...deciding,
      id: 'compare.keepWord',
      title: 'comparison:take.ours.word',
      keys: ['K'],
      run: () => take('ours', 'word'),
    },
    {
      ...deciding,
      id: 'compare.takeWord',
      title: 'comparison:take.theirs.word',
      keys: ['O'],
      run: () => take('theirs', 'word'),
    },
    {
      ...deciding,
      id: 'compare.keepSentence',
      title: 'comparison:take.ours.sentence',
      keys: ['Shift+K'],
      run: () => take('ours', 'sentence'),
    },
    {
      ...deciding,
      id: 'compare.takeSentence',
      title: 'comparison:take.theirs.sentence',
      keys: ['Shift+O'],
      run: () => take('theirs', 'sentence'),
    },
  ],
  start: followComparison,
};

export default feature;
