import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ValueCount } from '#core/features/search';
import { VirtualList } from '#renderer/ui/VirtualList.js';
import styles from './bars.module.css';

interface Props {
  readonly label: string;
  /** Largest first. */
  readonly values: readonly ValueCount[];
  /** What the shares are of. */
  readonly total: number;
  readonly activeIndex: number;
  readonly onActivate: (index: number) => void;
}

const ROW_PX = 24;

/** A bar chart that is also a list to choose from. */
export function Bars({ label, values, total, activeIndex, onActivate }: Props): ReactNode {
  const { i18n } = useTranslation();
  const percent = new Intl.NumberFormat(i18n.language, { style: 'percent', minimumFractionDigits: 1 });
  const most = values[0]?.count ?? 1;
  return (
    <VirtualList
      {...{ label, activeIndex, onActivate }}
      count={values.length}
      rowHeightPx={ROW_PX}
      renderRow={(index) => {
        const { value = '', count = 0 } = values[index] ?? {};
        return (
          <>
            <bdi className={`${styles.value} clipped`} title={value}>
              {value}
            </bdi>
            <span className={styles.track}>
              <span style={{ width: `${(count / most) * 100}%` }} />
            </span>
            <span className={styles.number}>{count.toLocaleString(i18n.language)}</span>
            <span className={`${styles.share} muted`}>{percent.format(count / total)}</span>
          </>
        );
      }}
    />
  );
}
