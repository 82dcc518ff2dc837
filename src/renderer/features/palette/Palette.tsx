import { ChevronRight } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { create } from 'zustand';
import { formatCommands, parseCommands } from '#core/commands';
import { UserError } from '#core/common';
import { runAction } from '#renderer/shell/actions.js';
import { focusRegion } from '#renderer/shell/layout.js';
import { describeError, showError } from '#renderer/shell/notices.js';
import { runOrThrow } from '#renderer/shell/run.js';
import { useQuery } from '#renderer/shell/use-query.js';
import { ICON_PX, Key } from '#renderer/ui/controls.js';
import { entriesFor, type Entry, usageHint } from './entries.js';
import styles from './palette.module.css';

const MOST_RECENT = 3;
const PAGE_ENTRIES = 7;

interface PaletteState {
  /** Null while it is closed. `refusal` is why the text was not run. */
  readonly field: { readonly text: string; readonly refusal?: string } | null;
  readonly returnTo: Element | null;
  readonly recent: readonly string[];
}

const usePalette = create<PaletteState>(() => ({ field: null, returnTo: null, recent: [] }));

function open(field: NonNullable<PaletteState['field']>): void {
  usePalette.setState({ field, returnTo: document.activeElement });
}

function close(): void {
  const { returnTo } = usePalette.getState();
  usePalette.setState({ field: null, returnTo: null });
  if (returnTo instanceof HTMLElement && returnTo.isConnected && returnTo !== document.body) returnTo.focus();
  else focusRegion('tree');
}

export function togglePalette(): void {
  if (usePalette.getState().field) close();
  else open({ text: '' });
}

/** It closes first, so that the next keys reach the tree. A refusal brings the text back with its reason. */
async function runText(text: string): Promise<void> {
  close();
  try {
    const parsed = parseCommands(text);
    await runOrThrow(text);
    const canonical = parsed.ok ? formatCommands(parsed.commands) : text;
    usePalette.setState(({ recent }) => ({
      recent: [...new Set([canonical, ...recent])].slice(0, MOST_RECENT),
    }));
  } catch (error) {
    if (error instanceof UserError && !usePalette.getState().field)
      open({ text, refusal: describeError(error) });
    else showError(error);
  }
}

function choose({ kind, value }: Entry): void {
  if (kind === 'complete') return usePalette.setState({ field: { text: value } });
  if (kind === 'run') return void runText(value);
  close();
  void runAction(value);
}

/** Where the panes are folded or low, the tree makes room for as long as the palette is open. */
function keepTreeClear(palette: HTMLElement | null): () => void {
  const tree = document.querySelector<HTMLElement>('[data-region="tree"]');
  const overlapPx =
    (tree?.getBoundingClientRect().bottom ?? 0) - (palette?.getBoundingClientRect().top ?? Infinity);
  if (overlapPx > 0) tree?.style.setProperty('padding-bottom', `${overlapPx}px`);
  return () => void tree?.style.removeProperty('padding-bottom');
}

export function Palette(): ReactNode {
  const field = usePalette((state) => state.field);
  return field && <OpenPalette {...field} />;
}

function OpenPalette({ text, refusal }: NonNullable<PaletteState['field']>): ReactNode {
  const { t } = useTranslation('palette');
  const listId = useId();
  const recent = usePalette((state) => state.recent);
  const answer = useQuery(async () => ({ text, entries: await entriesFor(text, recent) }), [text, recent]);
  const entries = answer?.entries ?? [];
  const [moved, setMoved] = useState({ text, place: 0 });
  const place = moved.text === text ? Math.min(moved.place, entries.length - 1) : 0;

  // A key may come before the list has caught up with the text.
  const withEntries = (act: (fresh: readonly Entry[]) => void): void => {
    if (answer?.text === text) act(entries);
    else entriesFor(text, recent).then(act, showError);
  };
  const submit = (fresh: readonly Entry[]): void =>
    choose(fresh[place] ?? { kind: 'run', value: text, label: text });
  const complete = (fresh: readonly Entry[]): void => {
    const chosen = fresh[place];
    const entry =
      chosen?.kind === 'run' && text === ''
        ? chosen
        : fresh.slice(place).find(({ kind }) => kind === 'complete');
    if (entry) choose({ ...entry, kind: 'complete' });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE_ENTRIES, PageUp: -PAGE_ENTRIES }[event.key];
    if (step) setMoved({ text, place: Math.max(0, Math.min(place + step, entries.length - 1)) });
    else if (event.key === 'Enter') withEntries(submit);
    else if (event.key === 'Tab') withEntries(complete);
    else if (event.key === 'Escape') close();
    else return;
    event.preventDefault();
  };

  return (
    <div ref={keepTreeClear} className={styles.palette} role="dialog" aria-label={t('title')}>
      <div className={styles.field}>
        <ChevronRight size={ICON_PX} aria-hidden />
        <input
          autoFocus
          role="combobox"
          aria-label={t('title')}
          aria-expanded={entries.length > 0}
          aria-controls={listId}
          aria-activedescendant={entries[place] && `${listId}-${place}`}
          aria-describedby={`${listId}-hint`}
          placeholder={t('placeholder')}
          spellCheck={false}
          autoComplete="off"
          value={text}
          onChange={(event) => usePalette.setState({ field: { text: event.target.value } })}
          onKeyDown={onKeyDown}
          onBlur={() => document.hasFocus() && usePalette.setState({ field: null })}
        />
      </div>
      <EntryList id={listId} entries={entries} place={place} />
      <p id={`${listId}-hint`} className={styles.hint} role={refusal ? 'alert' : undefined}>
        {refusal ?? (usageHint(text) || t(entries.length > 0 ? 'keys' : 'nothing'))}
      </p>
    </div>
  );
}

function EntryList({
  id,
  entries,
  place,
}: {
  id: string;
  entries: readonly Entry[];
  place: number;
}): ReactNode {
  const { t } = useTranslation('palette');
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => void list.current?.children[place]?.scrollIntoView({ block: 'nearest' }), [place, entries]);
  return (
    <div
      ref={list}
      id={id}
      className={styles.list}
      role="listbox"
      aria-label={t('suggestions')}
      onMouseDown={(event) => event.preventDefault()}
    >
      {entries.map((entry, at) => (
        <div
          key={entry.kind + entry.value}
          id={`${id}-${at}`}
          className={styles.entry}
          role="option"
          aria-selected={at === place}
          data-kind={entry.kind}
          onClick={() => choose(entry)}
        >
          <span className={`${styles.label} clipped`}>{entry.label}</span>
          <span className={`${styles.detail} clipped`}>
            <bdi>{entry.detail}</bdi>
          </span>
          {entry.chord && <Key chord={entry.chord} />}
        </div>
      ))}
    </div>
  );
}
