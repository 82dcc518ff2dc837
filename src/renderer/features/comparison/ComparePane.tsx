import { ChevronDown, ChevronUp, FileText, GitCommitHorizontal, GitCompareArrows, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { runAction } from '#renderer/shell/actions.js';
import { Button, EmptyState, IconButton, ProgressBar, Spacer, Toolbar } from '#renderer/ui/controls.js';
import styles from './comparison.module.css';
import { ConfusionMatrix } from './ConfusionMatrix.js';
import { PassageList } from './PassageList.js';
import { Scores } from './Scores.js';
import { TABS, useCompare } from './state.js';
import { TheirSide } from './TheirSide.js';

export function ComparePane(): ReactNode {
  const { t } = useTranslation('comparison');
  const session = useCompare((state) => state.session);
  const tab = useCompare((state) => state.tab);
  if (!session) {
    return (
      <EmptyState icon={GitCompareArrows} text={t('invitation')}>
        <div className={styles.row}>
          <Button icon={FileText} onClick={() => void runAction('compare.file')}>
            {t('withFile')}
          </Button>
          <Button icon={GitCommitHorizontal} onClick={() => void runAction('compare.commit')}>
            {t('withCommit')}
          </Button>
        </div>
      </EmptyState>
    );
  }
  if (session.fraction !== null) {
    return (
      <EmptyState text={t('aligning')}>
        <div className={styles.progress}>
          <ProgressBar label={t('aligning')} fraction={session.fraction} />
        </div>
        <Button onClick={() => void runAction('compare.close')}>{t('shell:cancel')}</Button>
      </EmptyState>
    );
  }
  return (
    <>
      <Toolbar>
        <IconButton
          icon={ChevronUp}
          label={t('previous')}
          onClick={() => void runAction('compare.previous')}
        />
        <IconButton icon={ChevronDown} label={t('next')} onClick={() => void runAction('compare.next')} />
        {TABS.map((name) => (
          <Button
            key={name}
            look="quiet"
            aria-pressed={name === tab}
            onClick={() => useCompare.setState({ tab: name })}
          >
            {t(`tab.${name}`)}
          </Button>
        ))}
        <Spacer />
        <span className="clipped muted">
          {t(session.isCommit ? 'againstCommit' : 'against', { name: session.name })}
        </span>
        <IconButton icon={X} label={t('close')} onClick={() => void runAction('compare.close')} />
      </Toolbar>
      {tab === 'trees' && (
        <div className={styles.trees}>
          <PassageList />
          <TheirSide />
        </div>
      )}
      {tab === 'confusions' && <ConfusionMatrix />}
      {tab === 'scores' && <Scores />}
    </>
  );
}
