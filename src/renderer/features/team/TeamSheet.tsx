import { ArrowDown, ArrowUp, GitBranch, Users } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Standing } from '#main/features/team/contract.js';
import { describeError } from '#renderer/shell/notices.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { ActionButton } from '#renderer/ui/ActionButton.js';
import { Button, EmptyState, Field, ICON_PX, Section, Spacer } from '#renderer/ui/controls.js';
import { Sheet } from '#renderer/ui/Sheet.js';
import { Failure } from './Activity.js';
import { CommitSection } from './CommitSection.js';
import { MergeSection } from './MergeSection.js';
import { ChangedSentences, LastChangeSection } from './SinceCommit.js';
import { attempt, lookAgain, team, useTeam } from './state.js';
import { pull, push } from './tasks.js';
import styles from './team.module.css';
import { useSettled } from './use-settled.js';

/** The repository of the current treebank: its branch, what has changed, and the way to share it. */
export function TeamSheet(): ReactNode {
  const { t } = useTranslation('team');
  const documentId = useWorkspace((workspace) => workspace.documentId);
  const unsavedIds = useWorkspace(({ documents }) =>
    documents.map(({ id, unsavedCount }) => unsavedCount && id).join(),
  );
  const lookCount = useTeam((state) => state.lookCount);
  const found = useQuery<Standing | string | null>(
    () => (documentId === null ? Promise.resolve(null) : team.standing(documentId).catch(describeError)),
    [documentId, useSettled(unsavedIds), lookCount],
  );
  // Git may have been used elsewhere meanwhile.
  useEffect(() => {
    addEventListener('focus', lookAgain);
    return () => removeEventListener('focus', lookAgain);
  }, []);

  return (
    <Sheet title={t('title')}>
      {typeof found === 'string' && <EmptyState icon={Users} text={found} />}
      {found === null && (
        <EmptyState icon={Users} text={t('noRepository')}>
          <ActionButton actionId="team.clone">{t('clone')}</ActionButton>
        </EmptyState>
      )}
      {typeof found === 'object' && found && documentId !== null && (
        <>
          <Branch documentId={documentId} standing={found} />
          <Failure />
          {!found.hasAuthor && <Author documentId={documentId} />}
          {found.operation === 'merge' ? (
            <MergeSection documentId={documentId} standing={found} />
          ) : (
            <CommitSection key={found.root} documentId={documentId} standing={found} />
          )}
          <LastChangeSection />
          <ChangedSentences key={documentId} />
        </>
      )}
    </Sheet>
  );
}

function Branch({ documentId, standing }: { documentId: number; standing: Standing }): ReactNode {
  const { t } = useTranslation('team');
  const { branch, upstream, aheadCount, behindCount, operation, root } = standing;
  const isBusy = useTeam(({ task }) => task !== null);
  const counts = [
    aheadCount > 0 && t('ahead', { count: aheadCount }),
    behindCount > 0 && t('behind', { count: behindCount }),
  ];
  const usual = counts.filter(Boolean).join(' · ') || (upstream ? t('level', { upstream }) : t('noUpstream'));
  return (
    <Section title={t('branch')}>
      <div className={styles.row}>
        <GitBranch size={ICON_PX} aria-hidden />
        <strong className="clipped" title={root} data-testid="branch">
          {branch ?? t('detached')}
        </strong>
        <Spacer />
        <Button icon={ArrowDown} disabled={isBusy} onClick={() => void pull(documentId)}>
          {t('pull')}
        </Button>
        <Button
          icon={ArrowUp}
          look={aheadCount > 0 && !operation ? 'primary' : 'plain'}
          disabled={isBusy}
          onClick={() => void push(documentId)}
        >
          {t('push')}
        </Button>
      </div>
      <p className="muted" data-testid="standing">
        {operation && operation !== 'merge'
          ? t('otherOperation', { operation })
          : branch === null
            ? t('detachedHint')
            : usual}
      </p>
    </Section>
  );
}

function Author({ documentId }: { documentId: number }): ReactNode {
  const { t } = useTranslation('team');
  const [name, setName] = useState('');
  const [email, setEmail] = useState('');
  return (
    <Section title={t('author')}>
      <p className="muted">{t('authorHint')}</p>
      <Field label={t('name')}>
        <input value={name} onChange={(event) => setName(event.target.value)} />
      </Field>
      <Field label={t('email')}>
        <input type="email" value={email} onChange={(event) => setEmail(event.target.value)} />
      </Field>
      <div className={styles.row}>
        <Spacer />
        <Button
          disabled={!name.trim() || !email.trim()}
          onClick={() => void attempt(() => team.setAuthor(documentId, name, email))}
        >
          {t('setAuthor')}
        </Button>
      </div>
    </Section>
  );
}
