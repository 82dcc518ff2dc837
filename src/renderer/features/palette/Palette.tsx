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

/** What the start of the field's text has been completed to. */
interface Completion {
  readonly typed: string;
  readonly completed: string;
}

/** Chooses among the entries for a text. */
type Picker = (entries: readonly Entry[], text: string) => Entry;

/** Set while a Tab or Enter waits for its entries. Typing goes on meanwhile, after the text that it was pressed at. */
let awaited: Promise<Completion> | undefined;

function withCompletion(text: string, completion: Completion | undefined): string {
  if (!completion || !text.startsWith(completion.typed)) return text;
  return completion.completed + text.slice(completion.typed.length);
}

function open(field: NonNullable<PaletteState['field']>): void {
  awaited = undefined;
  usePalette.setState({ field, returnTo: document.activeElement });
}

function close(): void {
  const { returnTo } = usePalette.getState();
  awaited = undefined;
  usePalette.setState({ field: null, returnTo: null });
  if (returnTo instanceof HTMLElement && returnTo.isConnected && returnTo !== document.body) returnTo.focus();
  else focusRegion('tree');
}

export function togglePalette(): void {
  if (usePalette.getState().field) close();
  else open({ text: '' });
}

/** It closes first, so that the next keys reach the tree. A refusal brings the text back with its reason. */
async function closeAndChoose(coming: Entry | Promise<Entry>): Promise<void> {
  close();
  let text = '';
  try {
    // The entry holds its place among the edits while it is awaited.
    await runOrThrow(async () => {
      const { kind, value } = await coming;
      return (text = kind === 'run' ? value : '');
    });
    const { kind, value } = await coming;
    if (kind === 'action') void runAction(value);
    else if (kind === 'run') remember(value);
    else if (!usePalette.getState().field) open({ text: value });
  } catch (error) {
    if (error instanceof UserError && !usePalette.getState().field)
      open({ text, refusal: describeError(error) });
    else showError(error);
  }
}

function remember(text: string): void {
  const parsed = parseCommands(text);
  const canonical = parsed.ok ? formatCommands(parsed.commands) : text;
  usePalette.setState(({ recent }) => ({
    recent: [...new Set([canonical, ...recent])].slice(0, MOST_RECENT),
  }));
}

function choose(entry: Entry): void {
  if (entry.kind === 'complete') return usePalette.setState({ field: { text: entry.value } });
  if (entry.kind === 'run') return void closeAndChoose(entry);
  close();
  void runAction(entry.value);
}

/** The entry for a text whose list is not shown yet, after the completions that were asked for before. */
async function entryFor(typed: string, pick: Picker): Promise<Entry> {
  const text = withCompletion(typed, await awaited);
  return pick(await entriesFor(text, usePalette.getState().recent), text);
}

/** Chooses an entry when it has come, and keeps what has been typed since. */
function chooseLater(typed: string, coming: Promise<Entry>): void {
  const own = (awaited = coming.then(
    ({ kind, value }) => ({ typed, completed: kind === 'complete' ? value : typed }),
    () => ({ typed, completed: typed }),
  ));
  Promise.all([own, coming])
    .then(([completion, entry]) => {
      const { field } = usePalette.getState();
      if (awaited !== own || !field) return;
      awaited = undefined;
      choose(entry.kind === 'complete' ? { ...entry, value: withCompletion(field.text, completion) } : entry);
    })
    .catch(showError);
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
  const wanted = moved.text === text ? moved.place : 0;
  const placeIn = ({ length }: readonly Entry[]): number => Math.max(0, Math.min(wanted, length - 1));
  const place = placeIn(entries);

  const forEnter: Picker = (fresh, value) => fresh[placeIn(fresh)] ?? { kind: 'run', value, label: value };
  const forTab: Picker = (fresh, value) => {
    const rest = fresh.slice(placeIn(fresh));
    const entry =
      rest[0]?.kind === 'run' && value === '' ? rest[0] : rest.find(({ kind }) => kind === 'complete');
    return { label: value, value, ...entry, kind: 'complete' };
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    // A key may come before the list has caught up with the text.
    const isSettled = answer?.text === text && !awaited;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE_ENTRIES, PageUp: -PAGE_ENTRIES }[event.key];
    const pick = { Enter: forEnter, Tab: forTab }[event.key];
    if (step) setMoved({ text, place: Math.max(0, (isSettled ? place : wanted) + step) });
    else if (pick && isSettled) choose(pick(entries, text));
    else if (pick === forEnter && parseCommands(text).ok) void closeAndChoose(entryFor(text, pick));
    else if (pick) chooseLater(text, entryFor(text, pick));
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
