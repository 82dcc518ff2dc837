import { ChevronDown, ChevronUp, CircleStop, Download, Layers } from 'lucide-react';
import { type ReactNode, useCallback, useId, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { sumBy } from '#core/common';
import { EXPORT_FORMATS, type ExportFormat, suggestKeys } from '#core/features/search';
import { runAction } from '#renderer/shell/actions.js';
import { showError } from '#renderer/shell/notices.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { Button, IconButton, ProgressBar, Spacer, Toolbar } from '#renderer/ui/controls.js';
import { Menu } from '#renderer/ui/Menu.js';
import { searchApi, usageApi } from './api.js';
import { exportResults } from './jobs.js';
import { ScopeSelect } from './ScopeSelect.js';
import styles from './search.module.css';
import { ask, hitCount, useSearch } from './state.js';

export function ResultsBar(): ReactNode {
  const { t } = useTranslation('search');
  const hasHits = useSearch((state) => hitCount(state) > 0);
  const { query, isRule } = useSearch((state) => state.reading);
  const enhanced = useSearch((state) => state.enhanced);
  return (
    <Toolbar>
      <IconButton
        icon={ChevronUp}
        label={t('previous')}
        disabled={!hasHits}
        onClick={() => void runAction('search.previous')}
      />
      <IconButton
        icon={ChevronDown}
        label={t('next')}
        disabled={!hasHits}
        onClick={() => void runAction('search.next')}
      />
      <Count />
      <Spacer />
      <ClusterKeys />
      <ScopeSelect />
      <IconButton
        icon={Layers}
        label={t('enhanced')}
        aria-pressed={enhanced}
        disabled={query?.kind !== 'tree'}
        onClick={() => ask({ enhanced: !enhanced })}
      />
      <Button
        look="quiet"
        title={t(query?.kind === 'sequence' ? 'rewriteNeedsTree' : 'beginRewrite')}
        disabled={query?.kind !== 'tree' || isRule}
        onClick={() => void runAction('search.rewrite')}
      >
        {t('rewrite')}
      </Button>
      <ExportButton isEnabled={hasHits} />
    </Toolbar>
  );
}

function Count(): ReactNode {
  const { t } = useTranslation('search');
  const summary = useSearch(({ listed }) => listed?.summary);
  const isCurrent = useSearch(({ listed, text }) => listed?.request.query === text);
  const ids = useSearch(({ listed }) => listed?.request.documentIds);
  const place = useSearch(({ active }) => (active && !active.isGone ? active.index + 1 : undefined));
  const progress = useSearch((state) => state.progress);
  const documents = useWorkspace((workspace) => workspace.documents).filter(({ id }) => ids?.includes(id));
  if (!summary || summary.slip) return null;
  const isBusy =
    !isCurrent || !summary.isDone || documents.some(({ loadedFraction }) => loadedFraction !== null);
  const size = sumBy(documents, ({ sentenceCount, loadedFraction }) => sentenceCount / (loadedFraction || 1));
  return (
    <>
      <span className={`${styles.count} clipped`} role="status" aria-busy={isBusy} data-testid="search-count">
        {place !== undefined && <span className="muted">{t('place', { place })} </span>}
        <strong>{t('hits', { count: summary.hitCount })}</strong>{' '}
        <span className="muted">
          {isBusy ? t('soFar') : t('inSentences', { count: summary.sentenceCount })}
        </span>
      </span>
      {(isBusy || progress !== null) && (
        <span className={styles.progress}>
          <ProgressBar
            label={t('searching')}
            fraction={progress ?? Math.min(1, summary.searchedSentenceCount / (size || 1))}
          />
        </span>
      )}
      {progress !== null && (
        <IconButton
          icon={CircleStop}
          label={t('stop')}
          onClick={() => void searchApi.stop().catch(showError)}
        />
      )}
    </>
  );
}

function ClusterKeys(): ReactNode {
  const { t } = useTranslation('search');
  const listId = useId();
  const keys = useSearch((state) => state.keys);
  const query = useSearch(({ reading }) => reading.query);
  const isRefused = useSearch(({ keyFailure }) => keyFailure !== null);
  const [layerKeys, setLayerKeys] = useState<string[]>([]);
  const learnLayers = async (): Promise<void> =>
    setLayerKeys((await usageApi.values(null, 'layerKey', {})).map(({ value }) => value));
  return (
    <>
      {keys.slice(0, keys.some(Boolean) ? 2 : 1).map((key, place) => (
        <input
          key={place}
          className={styles.key}
          list={listId}
          spellCheck={false}
          aria-label={t(place === 0 ? 'firstKey' : 'secondKey')}
          placeholder={t(place === 0 ? 'firstKey' : 'secondKey')}
          aria-invalid={isRefused && key !== ''}
          value={key}
          onFocus={() => void learnLayers().catch(showError)}
          onChange={(event) => ask({ keys: keys.with(place, event.target.value) })}
        />
      ))}
      <datalist id={listId}>
        {query && suggestKeys(query, layerKeys).map((key) => <option key={key} value={key} />)}
      </datalist>
    </>
  );
}

function ExportButton({ isEnabled }: { isEnabled: boolean }): ReactNode {
  const { t } = useTranslation('search');
  const [at, setAt] = useState<{ x: number; y: number } | null>(null);
  const close = useCallback(() => setAt(null), []);
  const hasClusters = useSearch(({ all }) => all?.summary.clusters !== undefined);
  const items = EXPORT_FORMATS.map((id) => ({
    id,
    label: t(`formats.${id}`),
    isEnabled: id !== 'clusters' || hasClusters,
  }));
  return (
    <>
      <IconButton
        icon={Download}
        label={t('export')}
        aria-haspopup="menu"
        aria-expanded={at !== null}
        disabled={!isEnabled}
        onClick={({ currentTarget }) => {
          const { left, bottom } = currentTarget.getBoundingClientRect();
          setAt(at ? null : { x: left, y: bottom });
        }}
      />
      {at && (
        <Menu
          label={t('export')}
          at={at}
          groups={[items]}
          onClose={close}
          onChoose={(id) => void exportResults(id as ExportFormat).catch(showError)}
        />
      )}
    </>
  );
}
