import { memo, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { STANDARD_COLUMNS } from '#core/model';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import styles from './changes.module.css';
import { differences } from './compare-versions.js';

const FOLDED_AFTER = 6;

/** How two versions of a sentence of the current treebank differ. Null stands for a sentence that is absent. */
export const Differences = memo(function Differences(props: {
  before: string | null;
  after: string | null;
}): ReactNode {
  const { t } = useTranslation('changes');
  const columns = currentDocument(useWorkspace.getState())?.columns ?? STANDARD_COLUMNS;
  const lines = differences(props.before, props.after, columns).map(({ place, before, after }, at) => (
    <p key={at} className={styles.difference}>
      <bdi className="muted">{place}</bdi> {before !== undefined && <del>{before}</del>}{' '}
      {after !== undefined && <ins>{after}</ins>}
    </p>
  ));
  const rest = lines.slice(FOLDED_AFTER);
  return (
    <>
      {lines.slice(0, FOLDED_AFTER)}
      {rest.length > 0 && (
        <details>
          <summary className="muted">{t('more', { count: rest.length })}</summary>
          {rest}
        </details>
      )}
    </>
  );
});
