import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import type { Difference, NodePlace } from '#core/features/comparison';
import type { PassageView } from '#main/features/comparison/contract.js';
import { TreeCanvas, useOtherVersion } from '#renderer/features/tree/index.js';
import { showError } from '#renderer/shell/notices.js';
import { ActionButton } from '#renderer/ui/ActionButton.js';
import { EmptyState } from '#renderer/ui/controls.js';
import panes from '#renderer/ui/panes.module.css';
import { visit } from './actions.js';
import { differencesAt, dissentsAt, narrowed } from './annotators.js';
import styles from './comparison.module.css';
import { aspectName, marksOf, readingsOf, summaryOf } from './marks.js';
import { usePassage, Votes } from './Votes.js';

/** The other annotation of the current passage, under a bar that decides between the two. */
export function TheirSide(): ReactNode {
  const { t } = useTranslation('comparison');
  const { view: whole, place, other } = usePassage();
  const view = useMemo(() => whole && narrowed(whole, other), [whole, other]);
  if (!whole || !view) return <EmptyState text={t('elsewhere')} />;
  const selected = differencesAt(view, place);
  return (
    <div className={styles.column}>
      <Verdict view={whole} place={place} other={other} />
      {view.theirs.length === 0 && <EmptyState text={t(view.ballots ? 'nobody' : 'noCounterpart')} />}
      <div className={panes.trees} hidden={view.theirs.length === 0}>
        {view.theirs.map((_, index) => (
          <TheirTree key={index} view={view} index={index} selected={selected[0]} />
        ))}
      </div>
    </div>
  );
}

function TheirTree({
  view,
  index,
  selected,
}: {
  view: PassageView;
  index: number;
  selected?: Difference;
}): ReactNode {
  const { t } = useTranslation('comparison');
  const { text = '', columns } = view.theirs[index] ?? {};
  const sentence = useOtherVersion(text, columns);
  const marks = useMemo(() => marksOf(view, 'theirs', index), [view, index]);
  const selectOurs = (id: string | null): void => {
    const ours = view.differences.find(({ theirs }) => theirs?.sentence === index && theirs.id === id)?.ours;
    if (ours) visit(view, ours).catch(showError);
  };
  return (
    <div>
      <TreeCanvas
        label={t('theirTree')}
        sentence={sentence}
        marks={marks}
        selection={selected?.theirs?.sentence === index ? selected.theirs.id : null}
        onSelect={selectOurs}
      />
    </div>
  );
}

function Verdict({
  view,
  place,
  other,
}: {
  view: PassageView;
  place?: NodePlace;
  other?: number;
}): ReactNode {
  const { t } = useTranslation('comparison');
  const { differences, ballots } = view;
  const [selected, dissents] = [differencesAt(view, place), dissentsAt(view, place)];
  const scope =
    selected.length > 0 && selected.every((each) => each.theirs ?? each.annotator !== other)
      ? 'Word'
      : 'Sentence';
  return (
    <div className={styles.bar}>
      <span className={styles.readings} data-testid="readings">
        {selected.length === 0 && <span className="muted">{summaryOf(view)}</span>}
        {dissents.map((dissent) => (
          <Votes key={dissent.aspect} view={view} dissent={dissent} other={other} />
        ))}
        {(ballots ? [] : selected).map((difference) => (
          <Readings key={difference.aspect} difference={difference} />
        ))}
      </span>
      {differences.length > 0 && (
        <>
          <ActionButton look="quiet" actionId={`compare.keep${scope}`}>
            {t(`keep${scope}`)}
          </ActionButton>
          <ActionButton look="quiet" actionId={`compare.take${scope}`}>
            {t(`take${scope}`)}
          </ActionButton>
        </>
      )}
    </div>
  );
}

function Readings({ difference }: { difference: Difference }): ReactNode {
  const { t } = useTranslation('comparison');
  const [ours, theirs = t('absent')] = readingsOf(difference);
  return (
    <span className="clipped" title={`${ours} / ${theirs}`}>
      <span className={styles.aspect}>{aspectName(difference.aspect)}</span> <bdi>{ours}</bdi>
      <span className="muted"> / </span>
      <bdi className={styles.theirs}>{theirs}</bdi>
    </span>
  );
}
