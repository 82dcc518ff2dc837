import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { TreeCanvas, useOtherVersion } from '#renderer/features/tree/index.js';
import { runAction } from '#renderer/shell/actions.js';
import type { Mark } from '#renderer/shell/marks.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { Button, Checkbox, EmptyState, Spacer, Toolbar } from '#renderer/ui/controls.js';
import styles from './search.module.css';
import { hitCount, useSearch } from './state.js';

/** The open hit as the rule would leave it, under the button that applies the rule. */
export function Rewriting(): ReactNode {
  const { t } = useTranslation('search');
  const { isAll, exceptions } = useSearch((state) => state.choice);
  const total = useSearch(hitCount);
  const isReady = useSearch(({ listed, progress }) => listed?.summary.isDone && progress === null);
  const count = isAll ? Math.max(0, total - exceptions.length) : exceptions.length;
  return (
    <div className={styles.rewriting}>
      <Toolbar>
        <Checkbox
          label={t('tickAll')}
          checked={isAll && exceptions.length === 0}
          onChange={(checked) => useSearch.setState({ choice: { isAll: checked, exceptions: [] } })}
        />
        <Spacer />
        <Button
          look="primary"
          disabled={!isReady || count === 0}
          onClick={() => void runAction('search.apply')}
        >
          {t('applyTo', { count })}
        </Button>
      </Toolbar>
      <After />
    </div>
  );
}

function After(): ReactNode {
  const { t } = useTranslation('search');
  const row = useSearch(({ active }) => (active?.isGone ? undefined : active?.row));
  const columns = useWorkspace(
    ({ documents }) => documents.find(({ id }) => id === row?.documentId)?.columns,
  );
  const preview = row?.preview;
  const sentence = useOtherVersion(preview?.after ?? '', columns);
  const marks = useMemo(
    () =>
      preview?.changes
        .filter(({ column }) => column !== 'DEPS')
        .map(({ id, column }): Mark => ({
          id,
          part: column === 'HEAD' || column === 'DEPREL' ? 'arc' : 'word',
          tone: 'difference',
        })),
    [preview],
  );
  if (!preview) return <EmptyState text={t('rewriteHelp')} />;
  return (
    <div className={styles.after}>
      <TreeCanvas sentence={sentence} marks={marks} label={t('after')} />
    </div>
  );
}
