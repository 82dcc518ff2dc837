import {
  ChevronDown,
  ChevronUp,
  Files,
  FileText,
  GitCommitHorizontal,
  GitCompareArrows,
  Users,
  Vote,
  X,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { runAction } from '#renderer/shell/actions.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { Button, EmptyState, IconButton, ProgressBar, Spacer, Toolbar } from '#renderer/ui/controls.js';
import { Agreement } from './Agreement.js';
import styles from './comparison.module.css';
import { ConfusionMatrix } from './ConfusionMatrix.js';
import { PassageList } from './PassageList.js';
import { Scores } from './Scores.js';
import { comparison, TABS, useCompare } from './state.js';
import { TheirSide } from './TheirSide.js';
import { OtherAnnotator } from './Votes.js';

export function ComparePane(): ReactNode {
  const { t } = useTranslation('comparison');
  const session = useCompare((state) => state.session);
  const tab = useCompare((state) => state.tab);
  if (!session) return <Invitation />;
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
  const { poll } = session;
  const closer = <IconButton icon={X} label={t('close')} onClick={() => void runAction('compare.close')} />;
  if (poll && !poll.isAdjudicated) {
    return (
      <>
        <Toolbar>
          <Button look="primary" icon={Vote} onClick={() => void runAction('compare.takeMajority')}>
            {t('takeMajority')}
          </Button>
          <Button icon={Files} onClick={() => void runAction('compare.annotators')}>
            {t('addAnnotators')}
          </Button>
          <Spacer />
          {closer}
        </Toolbar>
        <Agreement poll={poll} />
      </>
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
        {poll ? (
          tab === 'trees' && <OtherAnnotator />
        ) : (
          <span className="clipped muted">
            {t(session.isCommit ? 'againstCommit' : 'against', { name: session.name })}
          </span>
        )}
        {closer}
      </Toolbar>
      {tab === 'trees' && (
        <div className={styles.trees}>
          <PassageList />
          <TheirSide />
        </div>
      )}
      {tab === 'confusions' && <ConfusionMatrix />}
      {tab === 'scores' && (poll ? <Agreement poll={poll} /> : <Scores />)}
    </>
  );
}

function Invitation(): ReactNode {
  const { t } = useTranslation('comparison');
  const documentId = useWorkspace((workspace) => workspace.documentId);
  const canResume = useQuery(
    async () => documentId !== null && comparison.canResume(documentId),
    [documentId],
  );
  return (
    <EmptyState icon={GitCompareArrows} text={t('invitation')}>
      {canResume && (
        <Button look="primary" icon={Vote} onClick={() => void runAction('compare.resume')}>
          {t('resume')}
        </Button>
      )}
      <div className={styles.row}>
        <Button icon={FileText} onClick={() => void runAction('compare.file')}>
          {t('withFile')}
        </Button>
        <Button icon={GitCommitHorizontal} onClick={() => void runAction('compare.commit')}>
          {t('withCommit')}
        </Button>
      </div>
      <div className={styles.row}>
        <Button icon={Files} onClick={() => void runAction('compare.annotators')}>
          {t('withAnnotators')}
        </Button>
        <Button icon={Users} onClick={() => void runAction('compare.users')}>
          {t('withUsers')}
        </Button>
      </div>
    </EmptyState>
  );
}
