import { type KeyboardEvent, type RefObject, useState } from 'react';
import { flushSync } from 'react-dom';
import { formatCommands } from '#core/commands';
import { type Sentence, UNSET } from '#core/model';
import { valuesFor } from '#renderer/features/tree/index.js';
import { chordOf } from '#renderer/shell/chords.js';
import { runOn } from '#renderer/shell/run.js';
import { inTurn, select, selectedToken, useWorkspace } from '#renderer/shell/workspace.js';
import * as cells from './cells.js';
import type { Block, Cell, Entry } from './cells.js';
import { useClipboard } from './use-clipboard.js';

interface Editing extends Entry {
  /** The key of its sentence. */
  readonly key: number;
  readonly replaces: boolean;
  /** The values that typing is completed to, best first. They may come after the keys. */
  readonly completions: Promise<readonly string[]>;
}

export interface Grid {
  readonly block: Block;
  readonly editing: Editing | null;
  readonly moveTo: (cell: Cell, extend?: boolean) => void;
  readonly edit: (cell: Cell, replaces?: boolean) => void;
  readonly endEditing: (text: Promise<string> | null, chord?: string) => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

const FIRST: Cell = { row: 0, column: 1 };
const COMPLETED_COLUMNS = ['UPOS', 'XPOS', 'DEPREL'];

/** The behaviour of the table. Its active row is the window's selection. */
export function useGrid(key: number, sentence: Sentence, table: RefObject<HTMLElement | null>): Grid {
  const [own, setOwn] = useState({ key, active: FIRST, anchor: FIRST });
  const [opened, setOpened] = useState<Editing | null>(null);
  const block = blockNow(
    own.key === key ? own : undefined,
    own.active.column,
    sentence,
    useWorkspace(selectedToken)?.id,
  );
  const editing = opened?.key === key ? opened : null;

  const moveTo = (active: Cell, extend = false): void => {
    const row = sentence.rows[active.row];
    setOwn({ key, active, anchor: extend ? block.anchor : active });
    select(row && row.kind !== 'stray' ? row.id : null);
  };
  // Keys may come faster than edits are stored, so what depends on the sentence reads it in its turn.
  const latest = (): Sentence => {
    const { view, sentence: shown } = useWorkspace.getState();
    return view?.key === key && shown ? shown : sentence;
  };
  const write = (entriesOf: (now: Sentence) => Entry[] | Promise<Entry[]>): Promise<boolean> =>
    runOn(key, async () => formatCommands(cells.commandsFor(latest(), await entriesOf(latest()))));
  const clear = (): void => void write(() => cells.pastedEntries(block, ''));
  const edit = (cell: Cell, replaces = false): void => {
    if (!cells.editableToken(sentence, cell)) return;
    const text = replaces ? UNSET : cells.textAt(sentence, cell);
    const completions = inTurn(latest).then((now) => completionsAt(now, cell));
    setOpened({ ...cell, key, replaces, completions, text: text === UNSET ? '' : text });
  };
  const endEditing = (text: Promise<string> | null, chord?: string): void => {
    if (!editing) return;
    setOpened((now) => (now === editing ? null : now));
    const next = chord && cells.moved(sentence, editing, chord);
    if (next) moveTo(next);
    if (text === null) return;
    const entry = text.then((typed) => ({ ...editing, text: typed, replaces: false }));
    // What was refused comes back to be mended, unless the user is already typing elsewhere.
    void Promise.all([entry, write(async () => [await entry])]).then(
      ([refused, isDone]) => isDone || setOpened((now) => now ?? refused),
    );
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target instanceof HTMLInputElement) return;
    const chord = chordOf(event.nativeEvent) ?? '';
    const next = cells.moved(sentence, block.active, chord);
    if (next) moveTo(next, /Shift\+(?!Tab)/.test(chord));
    else if (chord === 'Enter' || chord === 'F2') edit(block.active);
    else if (chord === 'Delete' || chord === 'Backspace') clear();
    else if (chord === 'Mod+D') void write((now) => cells.filledEntries(now, block));
    else if (chord === 'Mod+A') {
      const anchor = cells.clamp(sentence, { row: Infinity, column: Infinity });
      moveTo({ row: 0, column: 0 });
      setOwn({ key, active: { row: 0, column: 0 }, anchor });
    } else {
      if (!writesCharacter(event)) return;
      // The field takes the focus before the key has its effect, so dead keys and input methods work.
      flushSync(() => edit(block.active, true));
      return event.stopPropagation();
    }
    event.preventDefault();
  };
  useClipboard(table, {
    copy: () => cells.copyText(sentence, block),
    clear,
    paste: (text) => void write(() => cells.pastedEntries(block, text)),
  });
  return { block, editing, moveTo, edit, endEditing, onKeyDown };
}

async function completionsAt(sentence: Sentence, cell: Cell): Promise<string[]> {
  const column = sentence.columns[cell.column] ?? '';
  if (!COMPLETED_COLUMNS.includes(column)) return [];
  return (await valuesFor(column, sentence, cells.editableToken(sentence, cell))).map(({ value }) => value);
}

/** The table's own block, unless the selection has moved to another word or sentence. */
function blockNow(
  own: Block | undefined,
  column: number,
  sentence: Sentence,
  selection: string | undefined,
): Block {
  const hasSelection = (row: Sentence['rows'][number] | undefined): boolean =>
    row?.kind !== 'stray' && row?.id === selection;
  if (own && (selection === undefined || hasSelection(sentence.rows[own.active.row]))) {
    return { active: cells.clamp(sentence, own.active), anchor: cells.clamp(sentence, own.anchor) };
  }
  const active = cells.clamp(sentence, { row: sentence.rows.findIndex(hasSelection), column });
  return { active, anchor: active };
}

function writesCharacter(event: KeyboardEvent): boolean {
  const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
  return !isShortcut && ([...event.key].length === 1 || event.key === 'Dead' || event.key === 'Process');
}
