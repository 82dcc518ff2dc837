import { ListFilter, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ASPECTS } from '#core/features/comparison';
import type { PassageRow } from '#main/features/comparison/contract.js';
import { openSheet } from '#renderer/shell/layout.js';
import { showError } from '#renderer/shell/notices.js';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { Button, Checkbox, IconButton, Section, Spacer } from '#renderer/ui/controls.js';
import { Sheet } from '#renderer/ui/Sheet.js';
import { useRows } from '#renderer/ui/use-rows.js';
import { VirtualList } from '#renderer/ui/VirtualList.js';
import { goToRow, showExamples } from './actions.js';
import styles from './comparison.module.css';
import { aspectName } from './marks.js';
import { aspectSetting, comparison, currentFilter, useCompare } from './state.js';

const ROW_PX = 26;

/** The sentences that still differ. */
export function PassageList(): ReactNode {
  const { t } = useTranslation('comparison');
  const { totals, view, mixup } = useCompare();
  const count = totals?.openCount ?? 0;
  const { rowAt, onRange } = useRows((start, end) => comparison.rows(currentFilter(), start, end), [totals]);
  return (
    <div className={styles.column}>
      <div className={styles.bar}>
        <span className="clipped" data-testid="differing-count">
          {mixup
            ? t('examples', { count, ours: mixup.first, theirs: mixup.second })
            : t('differing', { count })}
        </span>
        <Spacer />
        {mixup ? (
          <IconButton
            icon={X}
            label={t('allDifferences')}
            onClick={() => void showExamples(null).catch(showError)}
          />
        ) : (
          <IconButton icon={ListFilter} label={t('filter')} onClick={() => openSheet(<FilterSheet />)} />
        )}
      </div>
      {count > 0 && (
        <VirtualList
          label={t('list')}
          count={count}
          rowHeightPx={ROW_PX}
          activeIndex={view?.differences.some(({ isOpen }) => isOpen) ? view.row : -1}
          onActivate={(row) => void goToRow(row).catch(showError)}
          onRange={onRange}
          renderRow={(index) => <Row row={rowAt(index)} />}
        />
      )}
    </div>
  );
}

function Row({ row }: { row: PassageRow | undefined }): ReactNode {
  const { t } = useTranslation('comparison');
  if (!row) return <span className="muted">…</span>;
  return (
    <>
      <span className={styles.number}>
        {row.onlyIn === 'theirs' ? '+' : t('number', { number: row.start + 1 })}
      </span>
      <span
        className={`${styles.text} clipped`}
        dir="auto"
        title={row.onlyIn ? t(`onlyIn.${row.onlyIn}`) : row.aspects.map(aspectName).join(', ')}
      >
        {row.text}
      </span>
      <span className={styles.number}>{row.differenceCount}</span>
    </>
  );
}

function FilterSheet(): ReactNode {
  const { t } = useTranslation('comparison');
  const setting = useCompare(aspectSetting);
  const chosen = useSetting(setting);
  const keptCount = useCompare(({ totals }) => totals?.keptCount ?? 0);
  return (
    <Sheet title={t('filter')}>
      <Section title={t('aspects')}>
        <p className="muted">{t('aspectsHint')}</p>
        {ASPECTS.map((aspect) => (
          <Checkbox
            key={aspect}
            label={aspectName(aspect)}
            checked={chosen.includes(aspect)}
            onChange={(isOn) =>
              setSetting(
                setting,
                ASPECTS.filter((each) => (each === aspect ? isOn : chosen.includes(each))),
              )
            }
          />
        ))}
      </Section>
      <Section title={t('keptTitle')}>
        <p className="muted">{t('kept', { count: keptCount })}</p>
        <Button onClick={() => void comparison.reopen().catch(showError)}>{t('reopen')}</Button>
      </Section>
    </Sheet>
  );
}
