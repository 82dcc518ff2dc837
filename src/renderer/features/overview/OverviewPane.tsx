import { ChartBar } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { create } from 'zustand';
import { type AnnotatedField, wordsWith, wordsWithFeature } from '#core/features/search';
import { Bars, ScopeSelect, showSearch, usageApi, useSearch } from '#renderer/features/search/index.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { Button, EmptyState, Select, Spacer, Toolbar } from '#renderer/ui/controls.js';
import { Lexicon } from './Lexicon.js';
import { Opening } from './Opening.js';
import styles from './overview.module.css';

const VIEWS = ['distributions', 'lexicon'] as const;
const COMPARED: Readonly<Record<string, AnnotatedField[]>> = {
  tags: ['upos'],
  lemmas: ['lemma'],
  both: ['lemma', 'upos'],
  features: ['lemma', 'upos', 'feats'],
  xpos: ['xpos'],
};
/** Counting reads every word, so it waits for a pause in the edits. */
const PAUSE_MS = 400;

export const useOverview = create<{ view: (typeof VIEWS)[number]; compared: string; part: string }>(() => ({
  view: 'distributions',
  compared: 'both',
  part: '',
}));

/** It covers the same files as the search, so that a count here is the count of the hits that it leads to. */
export function OverviewPane(): ReactNode {
  const { t } = useTranslation('overview');
  const { view, compared, part } = useOverview();
  const isWholeWorkspace = useSearch((state) => state.isWholeWorkspace);
  const documentId = useWorkspace((workspace) => (isWholeWorkspace ? null : workspace.documentId));
  const version = usePaused(
    useWorkspace(({ documents }) =>
      documents.map(({ id, revision, sentenceCount }) => [id, revision, sentenceCount]).join(' '),
    ),
  );
  const overview = useQuery(() => usageApi.overview(documentId), [documentId, version]);
  const queries = {
    upos: (upos: string) => wordsWith({ upos }),
    deprel: (deprel: string) => wordsWith({ deprel }),
    feature: wordsWithFeature,
  };

  return (
    <div className={styles.pane}>
      <Toolbar>
        {VIEWS.map((name) => (
          <Button
            key={name}
            look="quiet"
            aria-pressed={name === view}
            onClick={() => useOverview.setState({ view: name })}
          >
            {t(name)}
          </Button>
        ))}
        <Spacer />
        {view === 'lexicon' ? (
          <>
            <input
              aria-label={t('filter')}
              placeholder={t('filter')}
              dir="auto"
              value={part}
              onChange={(event) => useOverview.setState({ part: event.target.value })}
            />
            <Select
              aria-label={t('compared.title')}
              value={compared}
              options={Object.keys(COMPARED).map((value) => ({ value, label: t(`compared.${value}`) }))}
              onChange={(value) => useOverview.setState({ compared: value })}
            />
          </>
        ) : (
          <span className="muted clipped" data-testid="overview-size">
            {overview &&
              (['sentence', 'word', 'form', 'lemma'] as const)
                .map((unit) => t(`size.${unit}`, { count: overview[`${unit}Count`] }))
                .join(' · ')}
          </span>
        )}
        <ScopeSelect />
      </Toolbar>
      {view === 'lexicon' && <Lexicon {...{ documentId, version, part }} fields={COMPARED[compared] ?? []} />}
      {view === 'distributions' && !overview && <EmptyState icon={ChartBar} text={t('counting')} />}
      {view === 'distributions' && overview && (
        <div className={styles.columns}>
          {(['upos', 'deprel', 'feature'] as const).map((field) => {
            const values = overview.distributions[field];
            return (
              <div key={field} className={styles.column}>
                <h2>{t(`fields.${field}`)}</h2>
                {values.length === 0 ? (
                  <EmptyState icon={ChartBar} text={t('none')} />
                ) : (
                  <Opening onOpen={(index) => showSearch(queries[field](values[index]?.value ?? ''))}>
                    {(list) => (
                      <Bars
                        {...list}
                        label={t(`fields.${field}`)}
                        values={values}
                        total={overview.wordCount}
                      />
                    )}
                  </Opening>
                )}
              </div>
            );
          })}
        </div>
      )}
    </div>
  );
}

function usePaused<Value>(value: Value): Value {
  const [paused, setPaused] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setPaused(value), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return paused;
}
