import { Check, Sparkles } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import type { Matches } from './match.js';
import styles from './picker.module.css';

interface Props {
  readonly id: string;
  readonly label: string;
  readonly matches: Matches;
  /** For words of the sentence, which the tree itself lists. */
  readonly showsOne: boolean;
  readonly onChoose: (value: string) => void;
}

const MOST_SHOWN = 80;

export function ChoiceList({ id, label, matches: { choices, place }, showsOne, onChoose }: Props): ReactNode {
  const { t, i18n } = useTranslation('tree');
  useEffect(() => {
    document.getElementById(id + place)?.scrollIntoView({ block: 'nearest' });
  }, [id, place, choices]);
  const isShown = (at: number): boolean => at === place || (!showsOne && at < MOST_SHOWN);

  return (
    // The field keeps the focus through a click on the list.
    <ul
      id={id}
      className={styles.list}
      role="listbox"
      aria-label={label}
      onMouseDown={(event) => event.preventDefault()}
    >
      {choices.map(
        ({ value, detail, count, isForForm, isCurrent, isSuggested, isNew }, at) =>
          isShown(at) && (
            <li
              key={value}
              id={id + at}
              role="option"
              aria-selected={at === place}
              data-value={value}
              onClick={() => onChoose(value)}
            >
              <span className={styles.sign}>
                {isCurrent ? (
                  <Check size={13} aria-label={t('choice.current')} />
                ) : (
                  isSuggested && <Sparkles size={13} aria-label={t('choice.suggested')} />
                )}
              </span>
              <bdi className={`${styles.value} clipped`}>{value}</bdi>
              <bdi className={`${styles.detail} clipped`}>
                {isNew && !showsOne ? t('choice.new') : detail}
              </bdi>
              {count !== undefined && (
                <span
                  className={styles.count}
                  data-own={isForForm}
                  title={t(isForForm ? 'choice.forForm' : 'choice.forOthers')}
                >
                  {count.toLocaleString(i18n.language)}
                </span>
              )}
            </li>
          ),
      )}
    </ul>
  );
}
