import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ImportPreview, ImportRequest } from '#main/features/exchange/contract.js';
import { translate } from '#renderer/shell/i18n.js';
import { Field, Section, Select } from '#renderer/ui/controls.js';
import styles from './exchange.module.css';

interface Props {
  readonly preview: ImportPreview;
  readonly prefers: ImportRequest['prefers'];
  readonly onPrefer: (side: ImportRequest['prefers']) => void;
}

/** What was changed both in brat and in the source, and how that is to be settled. */
export function Conflicts({
  preview: { conflicts, conflictCount, openId },
  prefers,
  onPrefer,
}: Props): ReactNode {
  const { t } = useTranslation('exchange');
  if (conflictCount === 0 && !prefers) return null;
  return (
    <Section title={t('conflicts', { count: conflictCount })}>
      <div className={styles.outcome}>
        {conflictCount > 0 && (
          <ul
            className={`${styles.notes} ${styles.conflicts}`}
            tabIndex={0}
            aria-label={t('conflicts', { count: conflictCount })}
          >
            {conflicts.map((conflict, place) => (
              <li key={place}>{translate(conflict)}</li>
            ))}
          </ul>
        )}
        <Field label={t('settle')}>
          <Select
            value={prefers ?? 'open'}
            options={[
              { value: 'open', label: t(openId === undefined ? 'settleChoose' : 'settleEach') },
              { value: 'ours', label: t('settleSource') },
              { value: 'theirs', label: t('settleBrat') },
            ]}
            onChange={(side) => onPrefer(side === 'open' ? undefined : side)}
          />
        </Field>
      </div>
    </Section>
  );
}
