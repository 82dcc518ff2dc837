import { Check } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Preview } from '#main/features/exchange/contract.js';
import { translate } from '#renderer/shell/i18n.js';
import { ICON_PX, ProgressBar, Section } from '#renderer/ui/controls.js';
import { droppedName } from './dropped.js';
import { exchange } from './exchange-api.js';
import styles from './exchange.module.css';
import type { PreviewState } from './use-preview.js';

function Progress(): ReactNode {
  const { t } = useTranslation('exchange');
  const [fraction, setFraction] = useState(0);
  useEffect(() => exchange.on('progress', setFraction), []);
  return (
    <div className={styles.progress}>
      <ProgressBar label={t('working')} fraction={fraction} />
    </div>
  );
}

/** What a conversion would drop and guess, or why it cannot be made. */
export function Outcome(props: {
  preview: PreviewState<Preview>;
  isBusy: boolean;
  hint?: string | false;
}): ReactNode {
  const { t } = useTranslation('exchange');
  const { answer, error, isStale } = props.preview;
  const isWorking = isStale || props.isBusy;
  if (!answer && !error && !isWorking) return null;
  return (
    <Section title={t(error ? 'refused' : 'dropped')} aside={isWorking && <Progress />}>
      <div className={styles.outcome} aria-live="polite" aria-busy={isWorking}>
        {error && <p className={styles.error}>{error}</p>}
        {answer?.dropped.length === 0 && (
          <p className={styles.kept}>
            <Check size={ICON_PX} aria-hidden /> {t('nothingDropped')}
          </p>
        )}
        {answer && answer.dropped.length > 0 && (
          <>
            <ul className={styles.parts}>
              {answer.dropped.map((part) => (
                <li key={part}>{droppedName(part)}</li>
              ))}
            </ul>
            {props.hint && <p className="muted">{props.hint}</p>}
          </>
        )}
        {answer && answer.notes.length > 0 && (
          <ul className={styles.notes} tabIndex={0} aria-label={t('notes')}>
            {answer.notes.map((note, place) => (
              <li key={place}>{translate(note)}</li>
            ))}
          </ul>
        )}
      </div>
    </Section>
  );
}
