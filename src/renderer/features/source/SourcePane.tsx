import { FileCode2 } from 'lucide-react';
import { type ReactNode, useEffect, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { z } from 'zod';
import { defineSetting } from '#core/common';
import { NOTATIONS } from '#core/features/source';
import type { Finding } from '#core/features/validation';
import type { Columns, Sentence } from '#core/model';
import type { SentenceView } from '#main/workbench/protocol.js';
import { describeDropped } from '#renderer/features/exchange/index.js';
import { useFindings } from '#renderer/features/validation/index.js';
import { findAction, keysOf } from '#renderer/shell/actions.js';
import { translate } from '#renderer/shell/i18n.js';
import { run } from '#renderer/shell/run.js';
import { setSetting, useSetting } from '#renderer/shell/settings.js';
import { select, selectedToken, useWorkspace } from '#renderer/shell/workspace.js';
import { CodeEditor } from '#renderer/ui/code/CodeEditor.js';
import type { CodeMarker } from '#renderer/ui/code/language.js';
import { Button, EmptyState, Select, Spacer, Toolbar } from '#renderer/ui/controls.js';
import { applyAnyway, discard, draftFor, isStale, noteTyping, settleNow, useDrafts } from './drafts.js';
import { interpret, type SourceNotation, sourceOf } from './interpret.js';
import { languageOf } from './languages.js';
import styles from './source.module.css';

const ALL_NOTATIONS = ['conllu', ...NOTATIONS] as const;
const NOTATION = defineSetting('source.notation', z.enum(ALL_NOTATIONS), 'conllu');

export function SourcePane(): ReactNode {
  const { t } = useTranslation('source');
  const view = useWorkspace((workspace) => workspace.view);
  const sentence = useWorkspace((workspace) => workspace.sentence);
  useEffect(() => settleNow, []);
  if (!view || !sentence) return <EmptyState icon={FileCode2} text={t('empty')} />;
  return <Source view={view} sentence={sentence} />;
}

function Source({ view, sentence }: { view: SentenceView; sentence: Sentence }): ReactNode {
  const { t } = useTranslation('source');
  const { columns } = sentence;
  const chosen = useSetting(NOTATION);
  const draft = useDrafts((drafts) => draftFor(drafts, view));
  const isPending = draft !== undefined && draft.state !== 'applied';
  const notation = isPending ? draft.notation : chosen;
  const isConllu = notation === 'conllu';

  const source = useMemo(() => sourceOf(view.text, columns, notation), [view.text, columns, notation]);
  const text = draft?.notation === notation ? draft.text : source.text;
  const language = useMemo(() => languageOf(notation, columns), [notation, columns]);
  const reading = useMemo(
    () => (draft?.state === 'held' ? interpret(draft, columns) : undefined),
    [draft, columns],
  );
  const findings = useFindings();
  const markers = useMemo((): CodeMarker[] => {
    if (!isPending) return isConllu ? findings.map((finding) => markerOf(finding, text, columns)) : [];
    return (reading?.obstacles ?? []).map(({ line, message }) => ({
      line,
      severity: 'error',
      message: translate(message),
    }));
  }, [isPending, isConllu, findings, reading, text, columns]);

  const selected = useWorkspace(selectedToken);
  const followsLines = isConllu && !isPending;
  const selectLine = (line: number): void => {
    const row = sentence.rows[line - 1 - sentence.commentLineCount];
    if (followsLines && row && row.kind !== 'stray') select(row.id);
  };
  const submit = (): void => void applyAnyway(view, columns);
  const [obstacle] = reading?.obstacles ?? [];

  return (
    <>
      <Toolbar>
        <Select<SourceNotation>
          aria-label={t('notation')}
          value={notation}
          disabled={reading !== undefined}
          options={ALL_NOTATIONS.map((value) => ({ value, label: t(`notations.${value}`) }))}
          onChange={(value) => setSetting(NOTATION, value)}
        />
        <span className={`clipped ${reading ? styles.held : 'muted'}`} role="status">
          {draft && reading
            ? t('held', {
                reason: obstacle
                  ? translate(obstacle.message)
                  : t(isStale(draft, view) ? 'stale' : 'refused'),
              })
            : source.failure
              ? translate(source.failure)
              : t(source.hidden.length > 0 ? 'hidden' : 'hint', { fields: describeDropped(source.hidden) })}
        </span>
        <Spacer />
        {reading?.conllu !== undefined && <Button onClick={submit}>{t('apply')}</Button>}
        {reading && <Button onClick={() => discard(view.key)}>{t('discard')}</Button>}
      </Toolbar>
      <CodeEditor
        label={t('label')}
        value={text}
        textKey={`${view.key} ${notation}`}
        language={language}
        markers={markers}
        isReadOnly={source.failure !== undefined}
        hasColumns={isConllu || notation === 'cg3'}
        firstLineNumber={isConllu ? view.line : 1}
        markedLine={followsLines && selected ? sentence.lineOf(selected) - sentence.line + 1 : undefined}
        onChange={(typed) => noteTyping(view, columns, notation, typed)}
        onCaretLine={selectLine}
        onSubmit={submit}
        onChord={(chord) => handleChord(chord, view)}
        onBlur={settleNow}
      />
    </>
  );
}

/** Text that has been applied is undone in the window's one history. Until then, the editor's own undo serves. */
function handleChord(chord: string, view: SentenceView): boolean {
  if (!chord.includes('Mod+')) return false;
  // A shortcut, such as the one that saves, must find what has been typed.
  settleNow();
  const isBoundTo = (id: string): boolean => {
    const action = findAction(id);
    return action !== undefined && keysOf(action).includes(chord);
  };
  const command = (['undo', 'redo'] as const).find((name) => isBoundTo(`edit.${name}`));

  if (!command || draftFor(useDrafts.getState(), view)?.state === 'held') return false;
  void run(command);
  return true;
}

function markerOf({ line, column, severity, message }: Finding, text: string, columns: Columns): CodeMarker {
  const marker = { line: line + 1, severity, message: translate(message) };
  const cells = text.split('\n')[line]?.split('\t') ?? [];
  const place = columns.indexOf(column ?? '');
  const cell = cells[place];
  if (!cell) return marker;
  const startColumn = cells.slice(0, place).reduce((sum, { length }) => sum + length + 1, 1);
  return { ...marker, startColumn, endColumn: startColumn + cell.length };
}

/** Shows in the tab that the sentence has text that is not applied. */
export function DraftBadge(): ReactNode {
  const { t } = useTranslation('source');
  const view = useWorkspace((workspace) => workspace.view);
  const isHeld = useDrafts((drafts) => draftFor(drafts, view)?.state === 'held');
  return isHeld && <span className={styles.badge}>{t('badge')}</span>;
}
