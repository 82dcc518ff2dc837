import { type CSSProperties, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { type ConfusionCell, type Labelling, LABELLING_NAMES } from '#core/features/comparison';
import { showError } from '#renderer/shell/notices.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { EmptyState, Select } from '#renderer/ui/controls.js';
import { showExamples } from './actions.js';
import styles from './comparison.module.css';
import { comparison, useCompare } from './state.js';

const MOST_LABELS = 30;

/** The labels that take part in a disagreement, those in the most first. */
function confusedLabels(cells: readonly ConfusionCell[]): string[] {
  const counts = new Map<string, number>();
  for (const { first, second, count } of cells) {
    if (first !== second)
      for (const label of [first, second]) counts.set(label, (counts.get(label) ?? 0) + count);
  }
  return [...counts].sort(([a, m], [b, n]) => n - m || a.localeCompare(b)).map(([label]) => label);
}

export function ConfusionMatrix(): ReactNode {
  const { t } = useTranslation('comparison');
  const totals = useCompare((state) => state.totals);
  const [labelling, setLabelling] = useState<Labelling>(useCompare.getState().mixup?.labelling ?? 'UPOS');
  const cells = useQuery(() => comparison.confusion(labelling), [labelling, totals]);
  const labels = confusedLabels(cells ?? []);
  return (
    <>
      <div className={styles.bar}>
        <Select
          aria-label={t('labelling')}
          value={labelling}
          options={LABELLING_NAMES.map((value) => ({ value, label: t(`measure.${value}`) }))}
          onChange={setLabelling}
        />
        <span className="clipped muted">
          {t('matrixHint')}{' '}
          {labels.length > MOST_LABELS && t('mostConfused', { shown: MOST_LABELS, all: labels.length })}
        </span>
      </div>
      {cells && labels.length === 0 && <EmptyState text={t('noConfusions')} />}
      {cells && labels.length > 0 && (
        <Matrix labelling={labelling} labels={labels.slice(0, MOST_LABELS)} cells={cells} />
      )}
    </>
  );
}

function Matrix(props: {
  labelling: Labelling;
  labels: string[];
  cells: readonly ConfusionCell[];
}): ReactNode {
  const { t } = useTranslation('comparison');
  const { labelling, labels, cells } = props;
  const counts = new Map(cells.map(({ first, second, count }) => [`${first}\t${second}`, count]));
  const most = cells.reduce(
    (top, { first, second, count }) => (first === second ? top : Math.max(top, count)),
    1,
  );
  const cell = (first: string, second: string): ReactNode => {
    const count = counts.get(`${first}\t${second}`);
    if (count === undefined || first === second) return count && t('number', { number: count });
    return (
      <button
        type="button"
        style={{ '--weight': Math.sqrt(count / most) } as CSSProperties}
        aria-label={t('cell', { count, ours: first, theirs: second })}
        title={t('cell', { count, ours: first, theirs: second })}
        onClick={() => void showExamples({ labelling, first, second }).catch(showError)}
      >
        {t('number', { number: count })}
      </button>
    );
  };
  const heading = (label: string, scope: 'row' | 'col'): ReactNode => (
    <th key={label} scope={scope} title={label}>
      {label || '∅'}
    </th>
  );
  return (
    <div className={styles.scroll}>
      <table className={styles.matrix} aria-label={t('tab.confusions')}>
        <thead>
          <tr>
            <td />
            {labels.map((label) => heading(label, 'col'))}
          </tr>
        </thead>
        <tbody>
          {labels.map((first) => (
            <tr key={first}>
              {heading(first, 'row')}
              {labels.map((second) => (
                <td key={second} data-agrees={first === second}>
                  {cell(first, second)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
