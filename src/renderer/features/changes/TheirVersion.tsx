import { GitMerge } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import type { ListedConflict } from '#main/features/changes/contract.js';
import { TreeCanvas, useOtherVersion } from '#renderer/features/tree/index.js';
import { select, useWorkspace } from '#renderer/shell/workspace.js';
import { ActionButton } from '#renderer/ui/ActionButton.js';
import { EmptyState, Spacer, Toolbar } from '#renderer/ui/controls.js';
import panes from '#renderer/ui/panes.module.css';
import styles from './changes.module.css';
import { Readings } from './ConflictEntry.js';
import { inFocus, marksOf, useConflict } from './settling.js';

/** The other tree of the current conflict, under a bar that decides between the two. Ours is the one being edited. */
export function TheirVersion(): ReactNode {
  const { t } = useTranslation('changes');
  const conflict = useConflict((state) => state.conflict);
  const selection = useWorkspace((workspace) => workspace.selection);
  if (!conflict) {
    return (
      <section className={panes.half} aria-label={t('theirVersion')}>
        <EmptyState icon={GitMerge} text={t('elsewhere')}>
          <ActionButton actionId="changes.next">{t('next')}</ActionButton>
        </EmptyState>
      </section>
    );
  }
  const focus = inFocus(conflict, selection);
  return (
    <section className={panes.half} aria-label={t('theirVersion')}>
      <div className={styles.verdict}>
        <Toolbar>
          <div className={styles.focus} data-testid="readings">
            <Readings conflict={conflict} open={focus} />
          </div>
          <Spacer />
          <ActionButton look="quiet" actionId="changes.keepWord">
            {t('keep')}
          </ActionButton>
          <ActionButton look="quiet" actionId="changes.takeWord">
            {t('take')}
          </ActionButton>
        </Toolbar>
      </div>
      {conflict.theirs.length === 0 && <EmptyState text={t('passage.notTheirs')} />}
      <div className={panes.trees} hidden={conflict.theirs.length === 0}>
        {conflict.theirs.map((text, place) => (
          <TheirTree key={place} text={text} conflict={conflict} selection={focus[0]?.word?.id} />
        ))}
      </div>
    </section>
  );
}

function TheirTree({
  text,
  conflict,
  selection,
}: {
  text: string;
  conflict: ListedConflict;
  selection?: string;
}): ReactNode {
  const { t } = useTranslation('changes');
  const sentence = useOtherVersion(text);
  // The conflicts have our numbers, which hold for their tree only if it has the same words.
  const isNumberedAlike = conflict.open.every(({ field }) => field !== 'tokenisation');
  const marks = useMemo(() => (isNumberedAlike ? marksOf(conflict.open) : []), [conflict, isNumberedAlike]);
  return (
    <div>
      <TreeCanvas
        label={t('theirTree')}
        sentence={sentence}
        marks={marks}
        selection={isNumberedAlike ? selection : null}
        onSelect={isNumberedAlike && marks.length > 0 ? select : undefined}
      />
    </div>
  );
}
