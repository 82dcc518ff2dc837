import { SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { EmptyState } from '#renderer/ui/controls.js';
import { Clusters } from './Clusters.js';
import { HitList } from './HitList.js';
import { Library } from './Library.js';
import { QueryBox } from './QueryBox.js';
import { ResultsBar } from './ResultsBar.js';
import { Rewriting } from './Rewriting.js';
import styles from './search.module.css';
import { useSearch } from './state.js';

export function SearchPane(): ReactNode {
  const isBlank = useSearch(({ text }) => text.trim() === '');
  const showsLibrary = useSearch((state) => state.showsLibrary);
  // A pane that opens on a query made elsewhere leaves the keyboard where it is.
  const [autoFocus] = useState(isBlank);
  return (
    <div className={styles.pane}>
      <QueryBox autoFocus={autoFocus} />
      {isBlank || showsLibrary ? (
        <Library />
      ) : (
        <>
          <ResultsBar />
          <ResultsView />
        </>
      )}
    </div>
  );
}

function ResultsView(): ReactNode {
  const { t } = useTranslation('search');
  const all = useSearch((state) => state.all);
  const listed = useSearch((state) => state.listed);
  const isRule = useSearch(({ reading }) => reading.isRule);
  if (!all || !listed || all.summary.slip) return null;
  const { clusters, hitCount, isDone } = all.summary;
  if (hitCount === 0) return isDone && <EmptyState icon={SearchX} text={t('nothingFound')} />;
  const { query, keys, cell } = listed.request;
  return (
    <div className={styles.results}>
      {clusters && <Clusters clusters={clusters} total={hitCount} />}
      <HitList key={JSON.stringify(cell.length > 0 ? [query, keys, cell] : query)} results={listed} />
      {isRule && <Rewriting />}
    </div>
  );
}
