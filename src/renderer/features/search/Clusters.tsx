import type { CSSProperties, KeyboardEvent, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { NO_VALUE } from '#core/features/search';
import type { ClusterSummary } from '#main/features/search/contract.js';
import { Button } from '#renderer/ui/controls.js';
import { Bars } from './Bars.js';
import styles from './clusters.module.css';
import { ask, useSearch } from './state.js';

/** The hits by their cluster keys: bars for one key, a table for two. Choosing a cluster lists its hits. */
export function Clusters({ clusters, total }: { clusters: ClusterSummary; total: number }): ReactNode {
  const { t } = useTranslation('search');
  const cell = useSearch((state) => state.cell);
  const [rows, columns] = clusters.axes;
  if (!rows) return null;
  const nameOf = (value: string): string => (value === NO_VALUE ? t('noValue') : value);
  const describe = ({ values, valueCount }: typeof rows): string =>
    values.length < valueCount
      ? t('largest', { shown: values.length, count: valueCount })
      : t('values', { count: valueCount });
  return (
    <div className={styles.clusters} data-keys={clusters.axes.length}>
      <div className={styles.head}>
        <span className="muted clipped">{clusters.axes.map(describe).join(' × ')}</span>
        <Button look="quiet" disabled={cell.length === 0} onClick={() => ask({ cell: [] })}>
          {t('allHits')}
        </Button>
      </div>
      {columns ? (
        <Table clusters={clusters} nameOf={nameOf} />
      ) : (
        <Bars
          label={t('clusters')}
          values={rows.values.map(({ value, count }) => ({ value: nameOf(value), count }))}
          total={total}
          activeIndex={rows.values.findIndex(({ value }) => value === cell[0])}
          onActivate={(index) => ask({ cell: [rows.values[index]?.value ?? null] })}
        />
      )}
    </div>
  );
}

function Table({
  clusters,
  nameOf,
}: {
  clusters: ClusterSummary;
  nameOf: (value: string) => string;
}): ReactNode {
  const { t, i18n } = useTranslation('search');
  const chosen = useSearch((state) => state.cell);
  const [rows = [], columns = []] = clusters.axes.map(({ values }) => values);
  const counts = new Map(clusters.cells.map(({ values, count }) => [values.join('\n'), count]));
  const most = clusters.cells[0]?.count ?? 1;

  const button = (row: string | null, column: string | null, count = 0): ReactNode => {
    const isChosen = chosen[0] === row && chosen[1] === column;
    const isMargin = row === null || column === null;
    return (
      count > 0 && (
        <button
          type="button"
          aria-pressed={isChosen}
          tabIndex={isChosen || (row === rows[0]?.value && column === null) ? 0 : -1}
          style={isMargin ? undefined : ({ '--share': Math.sqrt(count / most) } as CSSProperties)}
          data-margin={isMargin}
          onClick={() => ask({ cell: isChosen ? [] : [row, column] })}
        >
          {count.toLocaleString(i18n.language)}
        </button>
      )
    );
  };
  return (
    <div className={styles.scroller}>
      <table className={styles.table} aria-label={t('clusters')} onKeyDown={moveFocus}>
        <thead>
          <tr>
            <td />
            <th scope="col">{t('total')}</th>
            {columns.map(({ value }) => (
              <th key={value} scope="col" dir="auto">
                {nameOf(value)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">{t('total')}</th>
            <td />
            {columns.map(({ value, count }) => (
              <td key={value}>{button(null, value, count)}</td>
            ))}
          </tr>
          {rows.map((row) => (
            <tr key={row.value}>
              <th scope="row" dir="auto">
                {nameOf(row.value)}
              </th>
              <td>{button(row.value, null, row.count)}</td>
              {columns.map(({ value }) => (
                <td key={value}>{button(row.value, value, counts.get(`${row.value}\n${value}`))}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const MOVES: Readonly<Record<string, readonly [down: number, right: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Arrow keys go to the next cell that has hits. */
function moveFocus(event: KeyboardEvent<HTMLTableElement>): void {
  const [move, start] = [MOVES[event.key], (event.target as Element).closest('td')];
  if (!move || !start) return;
  event.preventDefault();
  const { rowIndex } = start.parentElement as HTMLTableRowElement;
  for (
    let step = 1, cell;
    (cell = event.currentTarget.rows[rowIndex + move[0] * step]?.cells[start.cellIndex + move[1] * step]);
    step++
  ) {
    const button = cell.querySelector('button');
    if (button) return button.focus();
  }
}
