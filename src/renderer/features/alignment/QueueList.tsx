import { Check, Pencil, SkipForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Queue } from '#main/features/alignment/contract.js';
import { EmptyState } from '#renderer/ui/controls.js';
import { VirtualList } from '#renderer/ui/VirtualList.js';
import { ActionButton } from './ActionButton.js';
import styles from './alignment.module.css';
import { isSameItem, useReview, visit } from './review.js';
import { doubtsOf, percentOf } from './Tiers.js';

const ROW_PX = 26;

export function QueueList({ queue: { items, acceptedCount } }: { queue: Queue }): ReactNode {
  const { t } = useTranslation('alignment');
  const visited = useReview(({ item }) => item);
  if (items.length === 0) {
    return (
      <EmptyState text={acceptedCount > 0 ? t('allAccepted', { count: acceptedCount }) : t('queueEmpty')} />
    );
  }
  const renderRow = (index: number): ReactNode => {
    const item = items[index];
    return (
      item && (
        <div className={styles.item} title={doubtsOf(item)}>
          <span className={styles.percent}>{percentOf(item)}</span>
          <bdi className={styles.spelling}>{item.text}</bdi>
          <span className={styles.doubts}>{doubtsOf(item)}</span>
          <span className={styles.number}>{item.index + 1}</span>
        </div>
      )
    );
  };
  return (
    <>
      <VirtualList
        label={t('queue')}
        count={items.length}
        rowHeightPx={ROW_PX}
        activeIndex={items.findIndex((item) => isSameItem(item, visited))}
        onActivate={(index) => void (items[index] && visit(items[index], index))}
        renderRow={renderRow}
      />
      <div className={styles.verdicts}>
        <ActionButton name="accept" icon={Check} text={t('accept')} look="quiet" />
        <ActionButton name="correct" icon={Pencil} text={t('correct')} look="quiet" />
        <ActionButton name="skip" icon={SkipForward} text={t('skip')} look="quiet" />
      </div>
    </>
  );
}
