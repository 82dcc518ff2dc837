import { Check, Download, FolderOpen, GraduationCap, Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { SourceState } from '#main/features/suggestions/contract.js';
import { runAction } from '#renderer/shell/actions.js';
import { succeeds } from '#renderer/shell/notices.js';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { ActionButton } from '#renderer/ui/ActionButton.js';
import { Button, Checkbox, EmptyState, IconButton, Select, Spacer, Toolbar } from '#renderer/ui/controls.js';
import panes from '#renderer/ui/panes.module.css';
import { suggestionsApi, useSuggestions } from './current.js';
import { TRAIN_ON_ALL_OPEN } from './operations.js';
import styles from './suggestions.module.css';
import { SuggestionTable } from './SuggestionTable.js';

/** Where the suggestions come from, and what they are for the current sentence. */
export function SentenceSuggestions({
  documentId,
  state,
}: {
  documentId: number;
  state: SourceState;
}): ReactNode {
  const { t } = useTranslation('suggestions');
  const isBusy = useSuggestions(({ progress }) => progress !== null);
  const hasOthers = useWorkspace(({ documents }) => documents.length > 1);
  const isOnAllOpen = useSetting(TRAIN_ON_ALL_OPEN);
  const options = [
    { value: 'off', label: t('off') } as const,
    { value: 'english', label: t('english') } as const,
    ...(state.model
      ? [{ value: 'model', label: t('model', { count: state.model.sentenceCount }) } as const]
      : []),
  ];
  return (
    <section className={panes.half} aria-label={t('title')}>
      <Toolbar>
        <Select
          aria-label={t('source')}
          value={state.source}
          options={options}
          onChange={(source) => void succeeds(suggestionsApi.choose(documentId, source))}
        />
        <Button
          icon={GraduationCap}
          disabled={isBusy}
          title={t('trainHint')}
          onClick={() => void runAction('suggestions.train')}
        >
          {t('trainShort')}
        </Button>
        {hasOthers && (
          <Checkbox
            label={t('onAllOpen')}
            checked={isOnAllOpen}
            onChange={(checked) => setSetting(TRAIN_ON_ALL_OPEN, checked)}
          />
        )}
        <Spacer />
        <IconButton
          icon={FolderOpen}
          label={t('import')}
          disabled={isBusy}
          onClick={() => void runAction('suggestions.importModel')}
        />
        <IconButton
          icon={Download}
          label={t('export')}
          disabled={!state.model}
          onClick={() => void runAction('suggestions.exportModel')}
        />
      </Toolbar>
      {state.source === 'off' ? <EmptyState icon={Sparkles} text={t('offText')} /> : <Body />}
    </section>
  );
}

function Body(): ReactNode {
  const { t } = useTranslation('suggestions');
  const shown = useSuggestions((state) => state.shown);
  const failure = useSuggestions((state) => state.failure);
  if (failure !== null) return <EmptyState text={failure} />;
  if (!shown) return <EmptyState icon={Sparkles} text={t('preparing')} />;
  if (shown.suggestions.length === 0) return <EmptyState icon={Check} text={t('none')} />;
  return (
    <>
      <SuggestionTable {...shown} />
      <div className={styles.footer}>
        <ActionButton look="quiet" actionId="suggestions.acceptWord">
          {t('acceptWordShort')}
        </ActionButton>
        <ActionButton look="quiet" actionId="suggestions.acceptSentence">
          {t('acceptSentenceShort')}
        </ActionButton>
      </div>
    </>
  );
}
