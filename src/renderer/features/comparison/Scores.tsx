import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { formatPercent, METRICS } from '#core/features/comparison';
import styles from './comparison.module.css';
import { useCompare } from './state.js';

export function Scores(): ReactNode {
  const { t, i18n } = useTranslation('comparison');
  const totals = useCompare((state) => state.totals);
  if (!totals) return null;
  const { scores, agreement, unscoredCount } = totals;
  const decimal = (value: number, digits: number): string =>
    value.toLocaleString(i18n.language, { minimumFractionDigits: digits, maximumFractionDigits: digits });
  const percent = (share: number | null): string =>
    share === null ? '' : decimal(Number(formatPercent(share)), 2);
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
            kappa === null ? '' : decimal(kappa, 4),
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

function Table({
  caption,
  headings,
  rows,
}: {
  caption: string;
  headings: string[];
  rows: string[][];
}): ReactNode {
  return (
    <table>
      <caption>{caption}</caption>
      <thead>
        <tr>
          <td />
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {cells.map((cell, place) => (
              <td key={place}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
