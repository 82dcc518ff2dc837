import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Attribute } from '#core/model';
import { CommitInput } from '#renderer/ui/CommitInput.js';
import { IconButton } from '#renderer/ui/controls.js';
import styles from './inspector.module.css';

interface Props {
  readonly pairs: readonly Attribute[];
  /** What to type in the last field to add a pair. */
  readonly addHint: string;
  /** The new value at a position, or the new text where there is a key alone. An empty one removes the item. */
  readonly onChange: (place: number, text: string) => Promise<boolean>;
  readonly onAdd: (text: string) => Promise<boolean>;
}

const SHORT_KEY = 10;
const SHORT_VALUE = 20;

/** Features, MISC items or comments, one to a line. */
export function PairList({ pairs, addHint, onChange, onAdd }: Props): ReactNode {
  const { t } = useTranslation('inspector');
  return (
    <>
      {pairs.map(({ key, value }, place) => (
        <div
          key={`${place} ${key}`}
          className={styles.pair}
          data-wide={value === null || value.length > SHORT_VALUE || key.length > SHORT_KEY}
        >
          {value !== null && (
            <span className="muted clipped" title={key}>
              {key}
            </span>
          )}
          <CommitInput
            aria-label={key || t('blank')}
            title={value ?? key}
            value={value ?? key}
            onCommit={(text) => onChange(place, text)}
          />
          <IconButton icon={X} label={t('remove', { key })} onClick={() => void onChange(place, '')} />
        </div>
      ))}
      <CommitInput
        className={styles.add}
        aria-label={addHint}
        placeholder={addHint}
        value=""
        onCommit={onAdd}
      />
    </>
  );
}
