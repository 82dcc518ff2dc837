import { Table2 } from 'lucide-react';
import { type FocusEvent, memo, type MouseEvent, type ReactNode, useLayoutEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { cellOf } from '#core/conllu';
import type { Finding } from '#core/features/validation';
import { type Sentence, UNSET } from '#core/model';
import { useFindings } from '#renderer/features/validation/index.js';
import { translate } from '#renderer/shell/i18n.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { EmptyState } from '#renderer/ui/controls.js';
import { CellEditor } from './CellEditor.js';
import { type Block, type Cell, contains, editableToken, textAt } from './cells.js';
import styles from './table.module.css';
import { useGrid } from './use-grid.js';

export function TablePane(): ReactNode {
  const { t } = useTranslation('table');
  const key = useWorkspace(({ view }) => view?.key);
  const sentence = useWorkspace((workspace) => workspace.sentence);
  if (key === undefined || !sentence?.rows.length) return <EmptyState icon={Table2} text={t('empty')} />;
  return <Table sentenceKey={key} sentence={sentence} />;
}

function Table({ sentenceKey, sentence }: { sentenceKey: number; sentence: Sentence }): ReactNode {
  const { t } = useTranslation('table');
  const table = useRef<HTMLTableElement>(null);
  const { block, editing, moveTo, edit, endEditing, onKeyDown } = useGrid(sentenceKey, sentence, table);
  const { row, column } = block.active;
  const findings = useFindings();
  const name = sentence.columns[(editing ?? block.active).column] ?? '';
  const token = editableToken(sentence, editing ?? block.active);

  // The focus follows the active cell for as long as the keyboard is in the table.
  const hasKeyboard = useRef(false);
  useLayoutEffect(() => {
    const cell = table.current?.querySelector<HTMLElement>('[tabindex="0"]');
    cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const { activeElement, body } = document;
    const isFree = activeElement === body || table.current?.contains(activeElement);
    if (hasKeyboard.current && isFree && !editing) cell?.focus();
  }, [row, column, editing, sentenceKey]);
  const onBlur = ({ relatedTarget }: FocusEvent): void => {
    if (relatedTarget) hasKeyboard.current = table.current?.contains(relatedTarget) ?? false;
  };
  const atCell = (act: (cell: Cell, event: MouseEvent) => void) => (event: MouseEvent) => {
    const element = event.target instanceof HTMLInputElement ? null : (event.target as Element).closest('td');
    const parent = element?.parentElement as HTMLTableRowElement | undefined;
    if (element && parent) act({ row: parent.sectionRowIndex, column: element.cellIndex }, event);
  };

  const editor = editing && (
    <CellEditor
      key={`${editing.row} ${editing.column}`}
      label={t('field', { column: name, id: token?.id })}
      initial={editing.text}
      replaces={editing.replaces}
      completions={editing.completions}
      onEnd={endEditing}
    />
  );
  const [problem] = problemsAt(sentence, findings, block.active);

  return (
    <>
      <div className={styles.scroller}>
        <table
          ref={table}
          className={styles.table}
          role="grid"
          aria-label={t('label')}
          aria-multiselectable
          onFocus={() => (hasKeyboard.current = true)}
          onBlur={onBlur}
          onMouseDown={atCell((cell, { shiftKey }) => moveTo(cell, shiftKey))}
          onMouseOver={atCell((cell, { buttons }) => buttons === 1 && !editing && moveTo(cell, true))}
          onDoubleClick={atCell((cell) => edit(cell))}
          onKeyDown={onKeyDown}
        >
          <thead>
            <tr>
              {sentence.columns.map((title, place) => (
                <th key={place} scope="col" data-active={place === column}>
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sentence.rows.map((_, place) => (
              <TableRow
                key={place}
                sentence={sentence}
                row={place}
                findings={findings}
                block={contains(block, { row: place, column }) ? block : undefined}
                {...(editing?.row === place && { editor, editedColumn: editing.column })}
              />
            ))}
          </tbody>
        </table>
      </div>
      <p className={`${styles.footer} clipped`} data-severity={problem?.severity} role="status">
        {problem ? translate(problem.message) : t('hint')}
      </p>
    </>
  );
}

/** A problem that names no column belongs to the first cell of its row. */
function problemsAt(sentence: Sentence, findings: readonly Finding[], { row, column }: Cell): Finding[] {
  return findings.filter(
    (finding) =>
      finding.line === sentence.commentLineCount + row &&
      Math.max(0, sentence.columns.indexOf(finding.column ?? '')) === column,
  );
}

interface RowProps {
  readonly sentence: Sentence;
  readonly row: number;
  readonly findings: readonly Finding[];
  /** Only for a row that the block reaches, so that the others need not be drawn again. */
  readonly block: Block | undefined;
  readonly editor?: ReactNode;
  readonly editedColumn?: number;
}

const TableRow = memo(function TableRow({
  sentence,
  row,
  findings,
  block,
  editor,
  editedColumn,
}: RowProps): ReactNode {
  const line = sentence.rows[row];
  const isActiveRow = block?.active.row === row;
  const head =
    line && line.kind !== 'stray' && line.head?.kind === 'word' ? cellOf(line.head, 'FORM') : undefined;
  return (
    <tr data-kind={line?.kind} data-active={isActiveRow}>
      {sentence.columns.map((name, column) => {
        const cell = { row, column };
        const text = textAt(sentence, cell);
        const problems = problemsAt(sentence, findings, cell);
        const notes = [
          ...(text.includes('|') ? text.split('|') : []),
          ...problems.map(({ message }) => translate(message)),
        ];
        const isActive = isActiveRow && block.active.column === column;
        return (
          <td
            key={column}
            role="gridcell"
            tabIndex={isActive ? 0 : -1}
            aria-selected={block !== undefined && contains(block, cell)}
            aria-readonly={name === 'ID' || line?.kind === 'stray'}
            data-column={name}
            data-unset={text === UNSET}
            data-severity={problems[0]?.severity}
            title={notes.join('\n') || undefined}
          >
            <bdi className={styles.text}>{text}</bdi>
            {name === 'HEAD' && head && <bdi className={styles.head}>{head}</bdi>}
            {column === editedColumn && editor}
          </td>
        );
      })}
    </tr>
  );
});
