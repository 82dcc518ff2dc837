import { Square, SquareCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { HitRow, Preview } from '#main/features/search/contract.js';
import { translate } from '#renderer/shell/i18n.js';
import { showError } from '#renderer/shell/notices.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { ICON_PX } from '#renderer/ui/controls.js';
import { VirtualList } from '#renderer/ui/VirtualList.js';
import styles from './search.module.css';
import { openHit } from './start.js';
import { isChosen, type Results, toggleHit, useSearch } from './state.js';
import { useRows } from './use-rows.js';

const ROW_PX = 24;
const PREVIEW_ROW_PX = 44;

/** The concordance of all hits. For a rule, each has its changes under it. */
export function HitList({ results }: { results: Results }): ReactNode {
  const { t } = useTranslation('search');
  const { rowAt, onRange } = useRows(results);
  const activeIndex = useSearch(({ active }) => (active && !active.isGone ? active.index : -1));
  const isRule = useSearch(({ reading }) => reading.isRule);
  return (
    <div className={styles.hits} data-hits>
      <VirtualList
        label={t('concordance')}
        count={results.summary.hitCount}
        rowHeightPx={isRule ? PREVIEW_ROW_PX : ROW_PX}
        activeIndex={activeIndex}
        onActivate={(index) => void openHit(index).catch(showError)}
        onRange={onRange}
        renderRow={(index) => {
          const row = rowAt(index);
          return row ? <Hit row={row} /> : '…';
        }}
      />
    </div>
  );
}

function Hit({ row }: { row: HitRow }): ReactNode {
  const file = useWorkspace(({ documents }) =>
    documents.length > 1 ? documents.find(({ id }) => id === row.documentId)?.name : undefined,
  );
  const place = [file, row.sentenceId].filter(Boolean).join(' · ');
  return (
    <>
      {row.preview && <Tick row={row} />}
      <span className={styles.hit}>
        <span className={styles.line} dir="auto">
          <span className={styles.left} hidden={row.words.length === 0}>
            <span>{row.left}</span>
          </span>
          <span className={styles.right}>
            {row.middle.map(({ text, isHit }, part) => (isHit ? <mark key={part}>{text}</mark> : text))}
            {row.right}
          </span>
        </span>
        {row.preview && <Changes preview={row.preview} />}
      </span>
      {file && <span className={`${styles.file} muted clipped`}>{file}</span>}
      <span className={styles.place} title={place}>
        {row.number}
      </span>
    </>
  );
}

/** No control may stand within an option of a list, so the keyboard has an action for this. */
function Tick({ row }: { row: HitRow }): ReactNode {
  const { t } = useTranslation('search');
  const isTicked = useSearch(({ choice }) => isChosen(choice, row));
  const Icon = isTicked ? SquareCheck : Square;
  return (
    <span
      className={styles.tick}
      data-ticked={isTicked}
      role="img"
      aria-label={t(isTicked ? 'ticked' : 'unticked')}
      onClick={() => toggleHit(row)}
    >
      <Icon size={ICON_PX} aria-hidden />
    </span>
  );
}

function Changes({ preview: { changes, refusal } }: { preview: Preview }): ReactNode {
  const { t } = useTranslation('search');
  return (
    <span className={`${styles.changes} clipped`} data-error={refusal !== null}>
      {refusal ? translate(refusal) : changes.length === 0 && t('noChange')}
      {changes.map(({ id, form, column, before, after }, place) => (
        <span key={place}>
          {changes[place - 1]?.id !== id && <bdi>{form} </bdi>}
          {column} {before && <del dir="auto">{before}</del>} {after && <ins dir="auto">{after}</ins>}
        </span>
      ))}
    </span>
  );
}
