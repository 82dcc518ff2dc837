import { FilePlus, Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type Feature, hasDocument, hasSentence } from '#renderer/shell/feature.js';
import { openSheet } from '#renderer/shell/layout.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { Job } from '#renderer/ui/controls.js';
import { followWorkspace, suggestionsApi, useSuggestions } from './current.js';
import { LikelyErrors } from './LikelyErrors.js';
import { NewTreebankSheet } from './new-treebank/NewTreebankSheet.js';
import { TitleListSetting } from './new-treebank/TitleListSetting.js';
import {
  acceptSentence,
  acceptWord,
  exportModel,
  findLikelyErrors,
  importModel,
  train,
} from './operations.js';
import { SentenceSuggestions } from './SentenceSuggestions.js';
import styles from './suggestions.module.css';

function SuggestionsPane(): ReactNode {
  const document = useWorkspace(currentDocument);
  const source = useSuggestions((state) => state.source);
  if (!document || !source) return null;
  return (
    <div className={styles.halves}>
      <SentenceSuggestions documentId={document.id} state={source} />
      <LikelyErrors key={document.id} document={document} />
    </div>
  );
}

function JobStatus(): ReactNode {
  const { t } = useTranslation('suggestions');
  const progress = useSuggestions((state) => state.progress);
  return (
    progress && (
      <Job
        label={t(`job.${progress.kind}`)}
        fraction={progress.share}
        testId="learning"
        onCancel={suggestionsApi.cancel}
      />
    )
  );
}

const tool = { menu: ['tools', 60], isEnabled: hasDocument } as const;

const feature: Feature = {
  panes: [
    { id: 'suggestions', title: 'suggestions:title', icon: Sparkles, order: 80, component: SuggestionsPane },
  ],
  statusItems: [{ order: 60, component: JobStatus }],
  settingsSections: [{ order: 80, component: TitleListSetting }],
  actions: [
    {
      id: 'new-treebank.open',
      title: 'suggestions:newTreebank.open',
      keys: ['Mod+N'],
      menu: ['file', 0],
      welcomeIcon: FilePlus,
      worksWhileTyping: true,
      run: () => openSheet(<NewTreebankSheet />),
    },
    {
      id: 'suggestions.acceptWord',
      title: 'suggestions:acceptWord',
      keys: ['A'],
      menu: ['word', 90],
      isEnabled: hasSentence,
      run: () => acceptWord(),
    },
    {
      id: 'suggestions.acceptSentence',
      title: 'suggestions:acceptSentence',
      keys: ['Shift+A'],
      menu: ['sentence', 90],
      isEnabled: hasSentence,
      run: acceptSentence,
    },
    { id: 'suggestions.train', title: 'suggestions:train', ...tool, run: train },
    { id: 'suggestions.findLikelyErrors', title: 'suggestions:find', ...tool, run: findLikelyErrors },
    { id: 'suggestions.importModel', title: 'suggestions:import', ...tool, run: importModel },
    { id: 'suggestions.exportModel', title: 'suggestions:export', ...tool, run: exportModel },
  ],
  start: followWorkspace,
};

export default feature;
