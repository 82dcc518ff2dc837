import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type AnnotatorsAgreement, LABELLING_NAMES } from '#core/features/comparison';
import type { Session } from '#main/features/comparison/contract.js';
import { translate } from '#renderer/shell/i18n.js';
import { showError } from '#renderer/shell/notices.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { Checkbox } from '#renderer/ui/controls.js';
import { countWithout } from './actions.js';
import styles from './comparison.module.css';
import { Table, useFigures } from './Figures.js';
import { comparison } from './state.js';

const MOST_NOTES = 50;

type Poll = NonNullable<Session['poll']>;

/** How well several annotators agree. Adjudicating does not change it. */
export function Agreement({ poll }: { poll: Poll }): ReactNode {
  const { t } = useTranslation('comparison');
  const { decimal, percent } = useFigures();
  const agreement = useQuery(() => comparison.agreement(), [poll.sources]);
  if (!agreement) return null;
  const { overall, pairs, notes } = agreement;
  const pairMeasures = [...LABELLING_NAMES, 'UAS', 'LAS'] as const;
  const pairName = ({ first, second }: (typeof pairs)[number]): string => `${first} / ${second}`;
  return (
    <div
      className={`${styles.scroll} ${styles.scores}`}
      tabIndex={0}
      role="group"
      aria-label={t('tab.scores')}
    >
      <Annotators agreement={agreement} poll={poll} />
      <Table
        caption={t('overall')}
        headings={[t('words'), t('observed'), t('alpha'), t('completeWords'), t('fleiss')]}
        rows={Object.entries(overall).map(([name, { words, observed, alpha, completeWords, kappa }]) => [
          t(`measure.${name}`),
          decimal(words, 0),
          percent(observed),
          decimal(alpha, 4),
          decimal(completeWords, 0),
          decimal(kappa, 4),
        ])}
      />
      <Table
        caption={t('pairs')}
        headings={[t('words'), ...pairMeasures.map((name) => t(`measure.${name}`))]}
        rows={pairs.map((pair) => [
          pairName(pair),
          decimal(pair.scores.Words.correct, 0),
          ...pairMeasures.map((name) => {
            const { observed, kappa } = pair.agreement[name];
            return percent(observed) + (kappa === null ? '' : ` (${decimal(kappa, 4)})`);
          }),
        ])}
      />
      {notes.length > 0 && (
        <div role="group" aria-label={t('notes', { count: notes.length })}>
          <strong>{t('notes', { count: notes.length })}</strong>
          {notes.slice(0, MOST_NOTES).map((note, place) => (
            <p key={place}>{translate(note)}</p>
          ))}
        </div>
      )}
    </div>
  );
}

function Annotators({ agreement, poll }: { agreement: AnnotatorsAgreement; poll: Poll }): ReactNode {
  const { t } = useTranslation('comparison');
  const { annotators, unsharedSentences } = agreement;
  const { without } = poll.sources;
  const recount = (names: string[]): void => void countWithout(names).catch(showError);
  return (
    <div className={styles.annotators} role="group" aria-label={t('annotators')}>
      <strong>{t('annotators')}</strong>
      {annotators.map(({ name, sentences }) => {
        const label = t('annotator', { name, count: sentences });
        return poll.isAdjudicated || annotators.length === 2 ? (
          <div key={name}>{label}</div>
        ) : (
          <Checkbox key={name} label={label} checked onChange={() => recount([...without, name])} />
        );
      })}
      {(poll.isAdjudicated ? [] : without).map((name) => (
        <Checkbox
          key={name}
          label={name}
          checked={false}
          onChange={() => recount(without.filter((other) => other !== name))}
        />
      ))}
      {unsharedSentences > 0 && <p className="muted">{t('unshared', { count: unsharedSentences })}</p>}
      {!poll.isAdjudicated && <p className="muted">{t('majorityHint')}</p>}
    </div>
  );
}
