import { ChevronDown, ChevronUp, CircleCheck, Pause, Play, Settings2, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { sumBy } from '#core/common';
import { VALIDATES_ALL } from '#core/features/validation';
import { runAction } from '#renderer/shell/actions.js';
import { translate } from '#renderer/shell/i18n.js';
import { openSheet } from '#renderer/shell/layout.js';
import { showError } from '#renderer/shell/notices.js';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { Button, EmptyState, IconButton, ProgressBar, Spacer, Toolbar } from '#renderer/ui/controls.js';
import { fixable, fixAll } from './actions.js';
import { GroupList, ProblemList } from './ProblemLists.js';
import { useProblems } from './state.js';
import styles from './validation.module.css';
import { ValidationSheet } from './ValidationSettings.js';

export function ProblemsPane(): ReactNode {
  const { t } = useTranslation('validation');
  const { overview, standard } = useProblems();
  const validatesAll = useSetting(VALIDATES_ALL);
  const level = standard && [t('level', { level: standard.level }), standard.level > 3 && standard.language];
  return (
    <>
      <Toolbar>
        <IconButton
          icon={ChevronUp}
          label={t('previous')}
          onClick={() => void runAction('problems.previous')}
        />
        <IconButton icon={ChevronDown} label={t('next')} onClick={() => void runAction('problems.next')} />
        <FixButtons />
        <Spacer />
        {overview.isChecking && <Progress />}
        <Button
          look="quiet"
          icon={Settings2}
          title={t('settings.title')}
          onClick={() => openSheet(<ValidationSheet />)}
        >
          {level?.filter(Boolean).join(' · ') ?? t('settings.title')}
        </Button>
      </Toolbar>
      {standard?.failure && (
        <p className={styles.failure} role="alert">
          {translate(standard.failure)}
        </p>
      )}
      {!validatesAll ? (
        <EmptyState icon={Pause} text={t('paused')}>
          <Button icon={Play} onClick={() => setSetting(VALIDATES_ALL, true)}>
            {t('resume')}
          </Button>
        </EmptyState>
      ) : overview.groups.length === 0 ? (
        <EmptyState
          icon={overview.isChecking ? undefined : CircleCheck}
          text={t(overview.isChecking ? 'checking' : standard?.lacking ? 'cleanSoFar' : 'clean')}
        />
      ) : (
        <div className={styles.lists}>
          <GroupList />
          <ProblemList />
        </div>
      )}
    </>
  );
}

function FixButtons(): ReactNode {
  const { t } = useTranslation('validation');
  const state = useProblems();
  // The choice of a problem follows the selection.
  useWorkspace(({ selection }) => selection);
  const fix = fixable(state)?.fix;
  const group = state.overview.groups.find(({ code }) => code === state.code);
  return (
    <>
      <Button
        icon={Wrench}
        disabled={!fix}
        title={fix && translate(fix.label)}
        onClick={() => void runAction('problems.fix')}
      >
        {t('fix')}
      </Button>
      {group?.fixes.map((each) => (
        <Button
          key={each.name}
          className={styles.shrinks}
          title={translate(each.label)}
          onClick={() => void fixAll(group.code, each).catch(showError)}
        >
          <span className="clipped">{t('fixAll', { fix: translate(each.label) })}</span>
        </Button>
      ))}
    </>
  );
}

function Progress(): ReactNode {
  const { t } = useTranslation('validation');
  const checkedCount = useProblems(({ overview }) => overview.checkedCount);
  const total = useWorkspace(({ documents }) => sumBy(documents, ({ sentenceCount }) => sentenceCount));
  return (
    <span className={styles.progress}>
      <ProgressBar label={t('checking')} fraction={Math.min(1, checkedCount / (total || 1))} />
      <IconButton icon={Pause} label={t('pause')} onClick={() => setSetting(VALIDATES_ALL, false)} />
    </span>
  );
}
