import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Differences } from '#renderer/features/changes/index.js';
import { compareWithCommit } from '#renderer/features/comparison/index.js';
import { succeeds } from '#renderer/shell/notices.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { currentDocument, goToIndex, useWorkspace } from '#renderer/shell/workspace.js';
import { Button, Link, Section } from '#renderer/ui/controls.js';
import { team, useTeam } from './state.js';
import styles from './team.module.css';
import { useSettled } from './use-settled.js';

/** Who last changed the current sentence, and when. */
export function LastChangeSection(): ReactNode {
  const { t, i18n } = useTranslation('team');
  const view = useWorkspace((workspace) => workspace.view);
  const settled = useSettled(view);
  const lookCount = useTeam((state) => state.lookCount);
  const answer = useQuery(
    async () => settled && { key: settled.key, change: await team.lastChange(settled.key) },
    [settled, lookCount],
  );
  if (!answer?.change) return null;
  const { commit, isUncommitted } = answer.change;
  const time = new Intl.DateTimeFormat(i18n.language, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <Section title={t('lastChange')}>
      {/* The answer for another sentence keeps its room, and nothing more. */}
      <div data-testid="last-change" style={{ visibility: answer.key === view?.key ? undefined : 'hidden' }}>
        {isUncommitted && <p>{t('uncommitted')}</p>}
        {commit && (
          <>
            <p>
              <bdi>{commit.author}</bdi> <time className="muted">· {time.format(commit.timeMs)}</time>
            </p>
            <p className="muted clipped" dir="auto" title={commit.summary}>
              {commit.summary}
            </p>
          </>
        )}
      </div>
    </Section>
  );
}

/** The sentences of the current treebank that differ from the last commit. */
export function ChangedSentences(): ReactNode {
  const { t } = useTranslation('team');
  const document = useSettled(useWorkspace(currentDocument));
  const lookCount = useTeam((state) => state.lookCount);
  const isLoaded = document?.loadedFraction === null;
  const changes = useQuery(
    () => (isLoaded ? team.changes(document.id) : undefined),
    [document?.revision, isLoaded, lookCount],
  );
  if (!document || !changes?.count) return null;

  async function showTrees(index: number): Promise<void> {
    if (document) await goToIndex(document.id, index);
    await compareWithCommit();
  }

  const trees = (
    <Button look="quiet" onClick={() => void succeeds(showTrees(changes.listed[0]?.index ?? 0))}>
      {t('showTrees')}
    </Button>
  );
  return (
    <Section title={t('changedSentences', { count: changes.count })} aside={trees}>
      <ul className={styles.sentences}>
        {changes.listed.map(({ index, id, before, after }, place) => (
          <li key={place}>
            <Link onClick={() => void goToIndex(document.id, index)}>
              {index + 1} · {id}
            </Link>
            <Differences before={before} after={after} />
          </li>
        ))}
        {changes.count > changes.listed.length && (
          <li className="muted">{t('more', { count: changes.count - changes.listed.length })}</li>
        )}
      </ul>
    </Section>
  );
}
