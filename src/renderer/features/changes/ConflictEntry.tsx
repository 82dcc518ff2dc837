import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { SentenceConflict } from '#core/merge';
import type { ListedConflict } from '#main/features/changes/contract.js';
import { succeeds } from '#renderer/shell/notices.js';
import { Button, Link } from '#renderer/ui/controls.js';
import styles from './changes.module.css';
import { goToConflict, nameOf, settle, useConflict } from './settling.js';

/** A sentence in conflict, with the readings of each place and the choice of a side for all of them. */
export function ConflictEntry({ conflict }: { conflict: ListedConflict }): ReactNode {
  const { t } = useTranslation('changes');
  const { passage, source, index, id } = conflict;
  const isCurrent = useConflict((state) => state.conflict?.passage === passage);
  return (
    <li className={styles.entry} data-conflict aria-current={isCurrent}>
      <div className={styles.head}>
        <Link onClick={() => void succeeds(goToConflict(passage))}>
          {index + 1} · {id}
        </Link>
      </div>
      <Readings conflict={conflict} open={conflict.open} />
      <div className={styles.head}>
        {(['ours', 'theirs'] as const).map((side) => (
          <Button key={side} onClick={() => void succeeds(settle(side, 'sentence', conflict))}>
            {t(`${source}.${side}`)}
          </Button>
        ))}
      </div>
    </li>
  );
}

/** Our reading and theirs at each of these places, or what sets the two versions of a whole passage apart. */
export function Readings({
  conflict,
  open,
}: {
  conflict: ListedConflict;
  open: readonly SentenceConflict[];
}): ReactNode {
  const { t } = useTranslation('changes');
  const { ours, theirs } = conflict;
  if (open.every(({ field }) => field === 'sentence')) {
    const kind =
      ours.length === 0 ? 'notOurs' : theirs.length === 0 ? 'notTheirs' : open.length > 0 ? 'whole' : 'recut';
    return <p className="muted">{t(`passage.${kind}`, { ours: ours.length, theirs: theirs.length })}</p>;
  }
  return open.map((each) => (
    <p key={each.id} className={styles.readings}>
      {each.word && <bdi className="muted">{`${each.word.id} ${each.word.form}`}</bdi>}{' '}
      <span className="muted">{nameOf(each)}</span> <bdi>{each.readings.ours ?? '_'}</bdi>
      <span className="muted"> / </span>
      <bdi className={styles.theirs}>{each.readings.theirs ?? '_'}</bdi>{' '}
      {each.readings.base !== null && (
        <span className="muted">
          ({t('was')} <bdi>{each.readings.base}</bdi>)
        </span>
      )}
    </p>
  ));
}
