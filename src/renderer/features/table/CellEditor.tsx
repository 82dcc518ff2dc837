import {
  type ChangeEvent,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
} from 'react';
import { chordOf } from '#renderer/shell/chords.js';
import styles from './table.module.css';

interface Props {
  readonly label: string;
  readonly initial: string;
  /** When it was opened by typing, the left and right arrows leave the cell, as in a spreadsheet. */
  readonly replaces: boolean;
  /** The values that typing is completed to, best first. What is typed before they come is completed then. */
  readonly completions: Promise<readonly string[]>;
  /** The text is null when it is given up. The chord says where to go on, if anywhere. */
  readonly onEnd: (text: Promise<string> | null, chord?: string) => void;
}

const SPARE_CHARACTERS = 14;

const ONWARD: Readonly<Record<string, string>> = {
  Enter: 'ArrowDown',
  'Shift+Enter': 'ArrowUp',
  Tab: 'Tab',
  'Shift+Tab': 'Shift+Tab',
  ArrowUp: 'ArrowUp',
  ArrowDown: 'ArrowDown',
};

function completed(typed: string, values: readonly string[]): string {
  const fitting = values.filter((value) => value.toLowerCase().startsWith(typed.toLowerCase()));
  return fitting.find(({ length }) => length === typed.length) ?? fitting[0] ?? typed;
}

export function CellEditor({ label, initial, replaces, completions, onEnd }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const unsent = useRef<(() => void) | null>(null);
  const hasEnded = useRef(false);
  /** What has been typed up to the end of the field, and is yet to be completed. */
  const stem = useRef<string | null>(null);
  const end = (text: string | null, chord?: string): void => {
    if (hasEnded.current) return;
    hasEnded.current = true;
    if (text === null) onEnd(null, chord);
    else if (text === stem.current)
      onEnd(
        completions.then((values) => completed(text, values)),
        chord,
      );
    else onEnd(Promise.resolve(text), chord);
  };
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.setSelectionRange(initial.length, initial.length);
  }, [initial]);
  // A field that disappears gets no blur event.
  useEffect(() => () => unsent.current?.(), []);

  const onChange = ({ target, nativeEvent }: ChangeEvent<HTMLInputElement>): void => {
    const typed = target.value;
    const isAtEnd = (): boolean => target.selectionStart === typed.length;
    stem.current = (nativeEvent as InputEvent).inputType === 'insertText' && isAtEnd() ? typed : null;
    unsent.current = () => end(target.value);
    void completions.then((values) => {
      if (stem.current !== typed) return;
      stem.current = null;
      if (!isAtEnd()) return;
      target.value = completed(typed, values);
      target.setSelectionRange(typed.length, target.value.length);
    });
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    const chord = event.nativeEvent.isComposing ? '' : (chordOf(event.nativeEvent) ?? '');
    const { value } = event.currentTarget;
    const onward = ONWARD[chord] ?? (replaces && /^Arrow(Left|Right)$/.test(chord) ? chord : undefined);
    // Saving must find the text that is being typed.
    if (chord === 'Mod+S') end(value, '');
    if (!onward && chord !== 'Escape') return;
    event.preventDefault();
    end(onward ? value : null, onward ?? '');
  };

  return (
    <input
      ref={input}
      className={styles.editor}
      style={{ minWidth: `${initial.length + SPARE_CHARACTERS}ch` }}
      aria-label={label}
      dir="auto"
      spellCheck={false}
      autoComplete="off"
      defaultValue={initial}
      onChange={onChange}
      onKeyDown={onKeyDown}
      onBlur={({ target }) => document.hasFocus() && end(replaces && !unsent.current ? null : target.value)}
    />
  );
}
