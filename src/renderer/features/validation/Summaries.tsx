import { CircleCheck, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { VALIDATES_ALL } from '#core/features/validation';
import { hasDocument } from '#renderer/shell/feature.js';
import { translate } from '#renderer/shell/i18n.js';
import { showPane } from '#renderer/shell/layout.js';
import { showError } from '#renderer/shell/notices.js';
import { useSetting } from '#renderer/shell/settings.js';
import { select, useWorkspace } from '#renderer/shell/workspace.js';
import { IconButton, Section } from '#renderer/ui/controls.js';
import { fixProblem } from './actions.js';
import { useFindings } from './hooks.js';
import { noteworthy } from './marks.js';
import { SeverityIcon } from './SeverityIcon.js';
import { countOf, useProblems } from './state.js';
import styles from './validation.module.css';

const MOST_LISTED = 6;

/** The inspector's list for the current sentence. However long it is, it shows those of the selected word. */
export function SentenceProblems(): ReactNode {
  const { t } = useTranslation('validation');
  const selection = useWorkspace((workspace) => workspace.selection);
  const sentence = useWorkspace((workspace) => workspace.sentence);
  const findings = useFindings();
  const problems = sentence ? noteworthy(findings, sentence) : [];
  if (problems.length === 0) return null;
  const listed = problems.filter(({ tokenId }, place) => place < MOST_LISTED || tokenId === selection);
  return (
    <Section title={t('title')}>
      <ul className={styles.sentenceProblems}>
        {listed.map((problem, place) => (
          <li key={place} data-selected={problem.tokenId === selection}>
            <SeverityIcon severity={problem.severity} />
            <button type="button" title={problem.code} onClick={() => select(problem.tokenId ?? null)}>
              {translate(problem.message)}
            </button>
            {problem.fix && (
              <IconButton
                icon={Wrench}
                label={translate(problem.fix.label)}
                onClick={() => void fixProblem(problem).catch(showError)}
              />
            )}
          </li>
        ))}
      </ul>
      {listed.length < problems.length && (
        <p className="muted">{t('more', { count: problems.length - listed.length })}</p>
      )}
    </Section>
  );
}

export function ProblemsStatus(): ReactNode {
  const { t } = useTranslation('validation');
  const overview = useProblems((state) => state.overview);
  const isShown = [useWorkspace(hasDocument), useSetting(VALIDATES_ALL)].every(Boolean);
  if (!isShown) return null;
  const counts = (['error', 'warning'] as const)
    .map((severity) => ({ severity, count: countOf(overview, (group) => group.severity === severity) }))
    .filter(({ count }) => count > 0);
  return (
    <button
      type="button"
      className={styles.status}
      data-testid="problem-count"
      onClick={() => showPane('problems')}
    >
      {counts.map(({ severity, count }) => (
        <span key={severity}>
          <span aria-hidden>
            <SeverityIcon severity={severity} />
          </span>
          {t(`count.${severity}`, { count })}
        </span>
      ))}
      {counts.length === 0 && (
        <span>
          {!overview.isChecking && <CircleCheck size={13} aria-hidden />}
          {t(overview.isChecking ? 'checking' : 'none')}
        </span>
      )}
    </button>
  );
}
