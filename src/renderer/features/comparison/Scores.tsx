import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { METRICS } from '#core/features/comparison';
import styles from './comparison.module.css';
import { Table, useFigures } from './Figures.js';
import { useCompare } from './state.js';

export function Scores(): ReactNode {
  const { t } = useTranslation('comparison');
  const { decimal, percent } = useFigures();
  const totals = useCompare((state) => state.totals);
  if (!totals) return null;
  const { scores, agreement, unscoredCount } = totals;
  return (
    <div
      className={`${styles.scroll} ${styles.scores}`}
      tabIndex={0}
      role="group"
      aria-label={t('tab.scores')}
    >
      <div>
        <Table
          caption={t('agreement')}
          headings={[t('observed'), t('kappa')]}
          rows={Object.entries(agreement).map(([name, { observed, kappa }]) => [
            t(`measure.${name}`),
            percent(observed),
            decimal(kappa, 4),
          ])}
        />
        {unscoredCount > 0 && <p className="muted">{t('unscored', { count: unscoredCount })}</p>}
      </div>
      <Table
        caption={t('sharedTask')}
        headings={[t('precision'), t('recall'), 'F1', t('alignedAccuracy')]}
        rows={METRICS.map((metric) => {
          const { precision, recall, f1, alignedAccuracy } = scores[metric];
          return [metric, ...[precision, recall, f1, alignedAccuracy].map(percent)];
        })}
      />
    </div>
  );
}
