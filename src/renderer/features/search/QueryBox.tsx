import { BookMarked, X } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { explainQuery } from '#core/features/search';
import { translate } from '#renderer/shell/i18n.js';
import { showError } from '#renderer/shell/notices.js';
import { CodeEditor } from '#renderer/ui/code/CodeEditor.js';
import type { CodeMarker } from '#renderer/ui/code/language.js';
import { IconButton } from '#renderer/ui/controls.js';
import { QUERY_LANGUAGE } from './language.js';
import styles from './search.module.css';
import { stepHit } from './start.js';
import { ask, type Fault, useSearch } from './state.js';

const MOST_LINES = 6;

/** The query, and under it what it means or what is wrong with it. */
export function QueryBox({ autoFocus }: { autoFocus: boolean }): ReactNode {
  const { t } = useTranslation('search');
  const text = useSearch((state) => state.text);
  const { query, fault: syntaxFault } = useSearch((state) => state.reading);
  const slip = useSearch(({ all }) => (all?.request.query === text ? all.summary.slip : undefined));
  const failure = useSearch((state) => state.failure ?? state.keyFailure);
  const showsLibrary = useSearch((state) => state.showsLibrary);
  const fault = syntaxFault ?? slip;
  const markers = useMemo(() => (fault ? [markerOf(text, fault)] : []), [text, fault]);
  const complaint = fault ? translate(fault.reason) : failure;
  const line = complaint ?? (query ? explainQuery(query, translate) : t('hint'));

  return (
    <div className={styles.query}>
      <div
        className={styles.editor}
        style={{ height: `calc(${Math.min(MOST_LINES, text.split('\n').length)} * 19px + 14px)` }}
      >
        <CodeEditor
          value={text}
          onChange={(typed) => ask({ text: typed })}
          language={QUERY_LANGUAGE}
          label={t('query')}
          placeholder="ADJ+NOUN"
          markers={markers}
          autoFocus={autoFocus}
          onSubmit={submit}
          onChord={submitsOnEnter}
        />
      </div>
      <IconButton
        icon={X}
        label={t('clear')}
        disabled={text === ''}
        onClick={() => ask({ text: '', keys: ['', ''] })}
      />
      <IconButton
        icon={BookMarked}
        label={t('library')}
        aria-pressed={showsLibrary}
        onClick={() => useSearch.setState({ showsLibrary: !showsLibrary })}
      />
      <p
        className={`${styles.explanation} clipped`}
        data-testid="search-explanation"
        data-error={Boolean(complaint)}
        title={line}
      >
        {line}
      </p>
    </div>
  );
}

function submit(): void {
  stepHit(1).then(
    () => document.querySelector<HTMLElement>('[data-hits] [role=listbox]')?.focus(),
    showError,
  );
}

/** Enter goes to the hits of a finished query of one line, unless it would accept a suggestion. */
function submitsOnEnter(chord: string): boolean {
  const { text, reading } = useSearch.getState();
  const suggestion =
    document.querySelector('.suggest-widget.visible .focused .label-name')?.textContent ?? '';
  if (chord !== 'Enter' || !reading.query || text.includes('\n') || !text.endsWith(suggestion)) return false;
  submit();
  return true;
}

/** A fault at the very end is marked on the last character, where it can be seen. */
function markerOf(text: string, { reason, start, end }: Fault): CodeMarker {
  const from = Math.min(start, Math.max(0, text.trimEnd().length - 1));
  const lines = text.slice(0, from).split('\n');
  const startColumn = (lines.at(-1)?.length ?? 0) + 1;
  const endColumn = startColumn + Math.max(1, end - start);
  return { line: lines.length, startColumn, endColumn, severity: 'error', message: translate(reason) };
}
