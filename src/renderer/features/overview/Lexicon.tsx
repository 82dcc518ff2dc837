import { BookCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type AnnotatedField, wordsWith } from '#core/features/search';
import { showSearch, usageApi } from '#renderer/features/search/index.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { EmptyState } from '#renderer/ui/controls.js';
import { VirtualList } from '#renderer/ui/VirtualList.js';
import { Opening } from './Opening.js';
import styles from './overview.module.css';

interface Props {
  readonly documentId: number | null;
  /** Changes when the treebanks do. */
  readonly version: string;
  readonly fields: AnnotatedField[];
  readonly part: string;
}

const ROW_PX = 26;

/** The forms that were annotated in several ways. A form leads to its hits, clustered by those ways. */
export function Lexicon({ documentId, version, fields, part }: Props): ReactNode {
  const { t, i18n } = useTranslation('overview');
  const lexicon = useQuery(
    () => usageApi.lexicon(documentId, fields, part),
    [documentId, version, fields, part],
  );
  if (!lexicon) return null;
  const { forms, formCount } = lexicon;
  if (formCount === 0) return <EmptyState icon={BookCheck} text={t('noAmbiguity')} />;
  const key = fields.length > 1 ? `(${fields.join(', ')})` : fields.join();
  const number = (count: number): string => count.toLocaleString(i18n.language);
  return (
    <div className={styles.column}>
      <h2>
        {t(forms.length < formCount ? 'commonestAmbiguous' : 'ambiguous', {
          count: formCount,
          shown: forms.length,
        })}
      </h2>
      <Opening onOpen={(index) => showSearch(wordsWith({ form: forms[index]?.form ?? '' }), key)}>
        {(list) => (
          <VirtualList
            {...list}
            label={t('lexicon')}
            count={forms.length}
            rowHeightPx={ROW_PX}
            renderRow={(index) => (
              <>
                <bdi className={`${styles.form} clipped`}>{forms[index]?.form}</bdi>
                <span className="clipped">
                  {forms[index]?.analyses.map(({ values, count }, place) => (
                    <span key={place} className={styles.analysis}>
                      <bdi>{values.join(' ')}</bdi> <span className="muted">{number(count)}</span>
                    </span>
                  ))}
                </span>
              </>
            )}
          />
        )}
      </Opening>
    </div>
  );
}
