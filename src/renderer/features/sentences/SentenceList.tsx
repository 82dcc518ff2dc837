import { ListFilter, type LucideIcon, MessageSquareText, Pencil, TriangleAlert } from 'lucide-react';
import { type KeyboardEvent, memo, type ReactNode, useDeferredValue, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { DocumentSummary, SentenceFilter, SentenceRow } from '#main/workbench/protocol.js';
import { api } from '#renderer/shell/api.js';
import { focusRegion } from '#renderer/shell/layout.js';
import { showError } from '#renderer/shell/notices.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { currentDocument, goToIndex, useWorkspace } from '#renderer/shell/workspace.js';
import { EmptyState, Select, Toolbar } from '#renderer/ui/controls.js';
import { useRows } from '#renderer/ui/use-rows.js';
import { VirtualList } from '#renderer/ui/VirtualList.js';
import styles from './sentences.module.css';
import { STATUS_ICONS } from './status.js';

type Choice = SentenceFilter | 'all';

const CHOICES: readonly Choice[] = ['all', 'todo', 'doubtful', 'done', 'noted', 'unsaved'];
const ROW_HEIGHT_PX = 28;

export function SentenceList(): ReactNode {
  const { t } = useTranslation('sentences');
  // After an edit the tree is drawn first, and the rows are fetched again afterwards.
  const document = useDeferredValue(useWorkspace(currentDocument));
  const [filter, setFilter] = useState<Choice>('all');
  if (!document) return null;

  const goTo = ({ key, currentTarget: field }: KeyboardEvent<HTMLInputElement>): void => {
    if (key !== 'Enter' || field.value.trim() === '') return;
    api.sentences.find(document.id, field.value).then((index) => {
      field.value = '';
      focusRegion('tree');
      return goToIndex(document.id, index);
    }, showError);
  };

  return (
    <>
      <Toolbar>
        <input
          className={styles.goTo}
          data-autofocus
          aria-label={t('goTo')}
          title={t('goToHelp')}
          placeholder={t('goToHint')}
          spellCheck={false}
          onKeyDown={goTo}
        />
        <Select
          className={styles.filter}
          aria-label={t('show')}
          value={filter}
          options={CHOICES.map((value) => ({ value, label: t(`filter.${value}`) }))}
          onChange={setFilter}
        />
      </Toolbar>
      <Rows key={`${document.id} ${filter}`} document={document} filter={filter} />
    </>
  );
}

const Rows = memo(function Rows({
  document,
  filter,
}: {
  document: DocumentSummary;
  filter: Choice;
}): ReactNode {
  const { t } = useTranslation('sentences');
  const currentIndex = useWorkspace(({ view }) => view?.index ?? -1);
  const indexes = useQuery(
    () => (filter === 'all' ? undefined : api.sentences.filter(document.id, filter)),
    [document],
  );
  const count = filter === 'all' ? document.sentenceCount : (indexes?.length ?? 0);
  const indexAt = (place: number): number => indexes?.[place] ?? place;
  const { rowAt, onRange } = useRows(
    (start, end) =>
      api.sentences.rows(
        document.id,
        Array.from({ length: Math.min(end, count) - start }, (_, offset) => indexAt(start + offset)),
      ),
    [document, indexes],
  );

  if (count === 0) return indexes && <EmptyState icon={ListFilter} text={t('noneMatch')} />;
  return (
    <VirtualList
      label={t('list')}
      count={count}
      rowHeightPx={ROW_HEIGHT_PX}
      activeIndex={indexes ? indexes.indexOf(currentIndex) : currentIndex}
      onActivate={(place) => void goToIndex(document.id, indexAt(place))}
      onRange={onRange}
      renderRow={(place) => (
        <Row digits={`${document.sentenceCount}`.length} {...rowAt(place)} index={indexAt(place)} />
      )}
    />
  );
});

const Row = memo(function Row(row: Partial<SentenceRow> & { index: number; digits: number }): ReactNode {
  const { t } = useTranslation('sentences');
  const sign = (name: string, Icon: LucideIcon): ReactNode => (
    <Icon className={styles.sign} size={13} data-sign={name} role="img" aria-label={t(`filter.${name}`)} />
  );
  return (
    <>
      <span className={styles.number} style={{ width: `${row.digits}ch` }}>
        {row.index + 1}
      </span>
      <span className={`${styles.rowText} clipped`} dir="auto" title={row.id}>
        {row.text}
      </span>
      {row.isBroken && sign('broken', TriangleAlert)}
      {row.hasNote && sign('noted', MessageSquareText)}
      {row.isUnsaved && sign('unsaved', Pencil)}
      {row.status && sign(row.status, STATUS_ICONS[row.status])}
    </>
  );
});
