import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Dissent, NodePlace } from '#core/features/comparison';
import type { PassageView } from '#main/features/comparison/contract.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { Select } from '#renderer/ui/controls.js';
import { otherAnnotator, pickAnnotator, selectedPlace } from './annotators.js';
import styles from './comparison.module.css';
import { aspectName, distinctReadings } from './marks.js';
import { useCompare } from './state.js';

/** The current passage, the word selected in it, and who of several annotators is the other there. */
export function usePassage(): { view?: PassageView; place?: NodePlace; other?: number } {
  const { view } = useCompare();
  useWorkspace((workspace) => `${workspace.view?.key} ${workspace.selection}`);
  const place = view && selectedPlace(view);
  return { view, place, other: view && otherAnnotator(view, place) };
}

export function OtherAnnotator(): ReactNode {
  const { t } = useTranslation('comparison');
  const { view, other } = usePassage();
  if (!view?.ballots || other === undefined) return null;
  return (
    <Select
      aria-label={t('theirTree')}
      value={`${other}`}
      options={view.ballots.annotators.map(({ annotator, name }) => ({
        value: `${annotator}`,
        label: t('against', { name }),
      }))}
      onChange={(value) => pickAnnotator(view, Number(value))}
    />
  );
}

/** Who chose what for one field, with ours first. A value leads to the tree of the first who chose it. */
export function Votes(props: { view: PassageView; dissent: Dissent; other: number | undefined }): ReactNode {
  const { t } = useTranslation('comparison');
  const { view, dissent, other } = props;
  const { aspect, chosen, standing, votes } = dissent;
  const annotators = view.ballots?.annotators ?? [];
  const otherName = annotators.find(({ annotator }) => annotator === other)?.name ?? '';
  const [ours, ...readings] = distinctReadings(aspect, [chosen, ...votes.map(({ value }) => value)]);
  return (
    <span className={styles.votes} role="group" aria-label={aspectName(aspect)}>
      <span className={styles.aspect}>{aspectName(aspect)}</span>{' '}
      {votes[0]?.value !== chosen && <bdi>{ours} </bdi>}
      {standing !== 'majority' && <span className={styles.standing}>{t(`standing.${standing}`)} </span>}
      {votes.map(({ value, annotators: names }, place) => (
        <button
          key={place}
          type="button"
          className="clipped"
          title={`${value}: ${names.join(', ')}`}
          data-ours={place === 0 && value === chosen}
          aria-pressed={names.includes(otherName)}
          onClick={() =>
            pickAnnotator(view, annotators.find(({ name }) => name === names[0])?.annotator ?? 0)
          }
        >
          <bdi>{readings[place]}</bdi> <bdi className={styles.aspect}>{names.join(', ')}</bdi>
        </button>
      ))}
    </span>
  );
}
