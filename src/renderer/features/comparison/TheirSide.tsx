import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { readSentence } from '#core/conllu';
import type { Difference } from '#core/features/comparison';
import type { PassageView } from '#main/features/comparison/contract.js';
import { TreeCanvas } from '#renderer/features/tree/index.js';
import { showError } from '#renderer/shell/notices.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { ActionButton } from '#renderer/ui/ActionButton.js';
import { EmptyState } from '#renderer/ui/controls.js';
import { visit } from './actions.js';
import styles from './comparison.module.css';
import { aspectName, marksOf, readingsOf } from './marks.js';
import { useCompare } from './state.js';

/** The other annotation of the current passage, under a bar that decides between the two. */
export function TheirSide(): ReactNode {
  const { t } = useTranslation('comparison');
  const view = useCompare((state) => state.view);
  const key = useWorkspace((workspace) => workspace.view?.key);
  const selection = useWorkspace((workspace) => workspace.selection);
  if (!view) return <EmptyState text={t('elsewhere')} />;
  const sentence = view.ourKeys.indexOf(key ?? -1);
  const selected = view.differences.filter(
    ({ ours }) => ours?.sentence === sentence && ours.id === selection,
  );
  return (
    <div className={styles.column}>
      <Verdict view={view} selected={selected} />
      {view.theirs.length === 0 && <EmptyState text={t('noCounterpart')} />}
      <div className={styles.canvases} hidden={view.theirs.length === 0}>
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
  const names = columns?.join(' ');
  const sentence = useMemo(() => readSentence(text, names?.split(' ')), [text, names]);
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

function Verdict({ view, selected }: { view: PassageView; selected: readonly Difference[] }): ReactNode {
  const { t } = useTranslation('comparison');
  const { differences, ourKeys, theirs } = view;
  const scope =
    selected.length > 0 && selected.every((difference) => difference.theirs) ? 'Word' : 'Sentence';
  const hasOtherBreaks = ourKeys.length !== 1 || theirs.length !== 1;
  const summary = hasOtherBreaks
    ? t('otherBreaks', { ours: ourKeys.length, theirs: theirs.length })
    : t('differences', { count: differences.length });
  return (
    <div className={styles.bar}>
      <span className={styles.readings} data-testid="readings">
        {selected.length === 0 && <span className="muted">{summary}</span>}
        {selected.map((difference) => (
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
