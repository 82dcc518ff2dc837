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
  /** The values that typing is completed to, best first. */
  readonly completions: readonly string[];
  /** The text is null when it is given up. The chord says where to go on, if anywhere. */
  readonly onEnd: (text: string | null, chord?: string) => void;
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

export function CellEditor({ label, initial, replaces, completions, onEnd }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const unsent = useRef<(() => void) | null>(null);
  const hasEnded = useRef(false);
  const end = (text: string | null, chord?: string): void => {
    if (hasEnded.current) return;
    hasEnded.current = true;
    onEnd(text, chord);
  };
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.setSelectionRange(initial.length, initial.length);
  }, [initial]);
  // A field that disappears gets no blur event.
  useEffect(() => () => unsent.current?.(), []);

  const onChange = ({ target, nativeEvent }: ChangeEvent<HTMLInputElement>): void => {
    const typed = target.value.toLowerCase();
    const isAtEnd =
      (nativeEvent as InputEvent).inputType === 'insertText' && target.selectionEnd === typed.length;
    const fitting = isAtEnd ? completions.filter((value) => value.toLowerCase().startsWith(typed)) : [];
    const best = fitting.find(({ length }) => length === typed.length) ?? fitting[0];
    if (best !== undefined) {
      target.value = best;
      target.setSelectionRange(typed.length, best.length);
    }
    unsent.current = () => end(target.value);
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
