import { Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '#main/features/validation/contract.js';
import { translate } from '#renderer/shell/i18n.js';
import { showError } from '#renderer/shell/notices.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { useRows } from '#renderer/ui/use-rows.js';
import { VirtualList } from '#renderer/ui/VirtualList.js';
import { goToProblem, narrowTo } from './actions.js';
import { SeverityIcon } from './SeverityIcon.js';
import { countOf, useProblems, validation } from './state.js';
import styles from './validation.module.css';

const ROW_PX = 26;

/** The codes, under one row for all of them. */
export function GroupList(): ReactNode {
  const { t } = useTranslation('validation');
  const overview = useProblems((state) => state.overview);
  const code = useProblems((state) => state.code);
  const { groups } = overview;
  return (
    <VirtualList
      label={t('codes')}
      count={groups.length + 1}
      rowHeightPx={ROW_PX}
      activeIndex={groups.findIndex((group) => group.code === code) + 1}
      onActivate={(index) => narrowTo(groups[index - 1]?.code ?? null)}
      renderRow={(index) => {
        const group = groups[index - 1];
        return (
          <>
            {group && <SeverityIcon severity={group.severity} />}
            <span
              className={`${styles.grows} clipped`}
              title={group && `${group.code} · ${t('level', { level: group.level })}`}
            >
              {group?.code ?? t('all')}
            </span>
            <span className={styles.count}>
              {t('number', { number: group?.count ?? countOf(overview, () => true) })}
            </span>
          </>
        );
      }}
    />
  );
}

export function ProblemList(): ReactNode {
  const { t } = useTranslation('validation');
  const { overview, code, active } = useProblems();
  const count = countOf(overview, (group) => (code ?? group.code) === group.code);
  const { rowAt, onRange } = useRows((start, end) => validation.slice(code, start, end), [code, overview]);
  return (
    <VirtualList
      label={t('title')}
      count={count}
      rowHeightPx={ROW_PX}
      activeIndex={Math.min(active?.index ?? -1, count - 1)}
      onActivate={(index) => void goToProblem(index).catch(showError)}
      onRange={onRange}
      renderRow={(index) => <ProblemRow problem={rowAt(index)} showsCode={code === null} />}
    />
  );
}

function ProblemRow({ problem, showsCode }: { problem: Problem | undefined; showsCode: boolean }): ReactNode {
  const { t } = useTranslation('validation');
  const fileName = useWorkspace(({ documents }) =>
    documents.length > 1 ? documents.find(({ id }) => id === problem?.documentId)?.name : undefined,
  );
  if (!problem) return <span className="muted">…</span>;
  const text = translate(problem.message);
  return (
    <>
      <SeverityIcon severity={problem.severity} />
      <span className={styles.place} title={problem.sentenceId}>
        {t('number', { number: problem.index + 1 })}
      </span>
      <span className={`${styles.grows} clipped`} title={text}>
        {text}
      </span>
      {problem.fix && <Wrench size={12} className={styles.icon} role="img" aria-label={t('hasFix')} />}
      <span className={`${styles.aside} clipped`}>
        {[showsCode && problem.code, fileName].filter(Boolean).join(' · ')}
      </span>
    </>
  );
}
