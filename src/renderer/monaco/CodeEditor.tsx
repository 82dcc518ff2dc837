import {
  type FocusEvent,
  type KeyboardEvent,
  lazy,
  type ReactNode,
  Suspense,
  useCallback,
  useRef,
} from 'react';
import { dispatchKey } from '../shell/actions.js';
import { chordOf } from '../shell/chords.js';
import styles from './CodeEditor.module.css';
import type { CodeLanguage, CodeMarker } from './language.js';

export interface CodeEditorProps {
  /** With LF line ends. */
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly language: CodeLanguage;
  /** What a screen reader calls it. */
  readonly label: string;
  readonly markers?: readonly CodeMarker[];
  readonly placeholder?: string;
  /** When it changes, the value is another text: the caret and the view go back to the start. */
  readonly textKey?: string | number;
  /** The offset at which the caret is put whenever the value is changed from outside. */
  readonly caret?: number;
  /** The number shown beside the first line. Without one, lines have no numbers. */
  readonly firstLineNumber?: number;
  /** Tab types a tab, and tab-separated fields line up. Otherwise Tab leaves the editor and long lines wrap. */
  readonly hasColumns?: boolean;
  readonly isReadOnly?: boolean;
  readonly autoFocus?: boolean;
  /** A line, from 1, to tint and keep in view. */
  readonly markedLine?: number;
  /** The user has moved the caret to this line, from 1. */
  readonly onCaretLine?: (line: number) => void;
  /** Mod+Enter. */
  readonly onSubmit?: () => void;
  /** Sees each chord first. True means that it was handled. */
  readonly onChord?: (chord: string) => boolean;
  readonly onBlur?: () => void;
}

const MonacoEditor = lazy(() => import('./MonacoEditor.js'));

function passFocusOn({ target, currentTarget }: FocusEvent): void {
  if (target === currentTarget) currentTarget.querySelector<HTMLElement>('[role="textbox"]')?.focus();
}

/** A Monaco editor that fills its parent. While Monaco is loading, a plain field stands in, so no key is lost. */
export function CodeEditor(props: CodeEditorProps): ReactNode {
  const inheritedCaret = useRef<number | null>(null);
  const watchStandIn = useCallback(
    (field: HTMLTextAreaElement | null) => () => {
      inheritedCaret.current = field && field === document.activeElement ? field.selectionEnd : null;
    },
    [],
  );

  // The window's keys come before Monaco's, but Escape first closes what Monaco has open.
  const onKeyDownCapture = (event: KeyboardEvent): void => {
    const chord = chordOf(event.nativeEvent);
    if (!chord || chord === 'Escape' || event.nativeEvent.isComposing) return;
    if (chord === 'Mod+Enter' && props.onSubmit) {
      props.onSubmit();
      event.preventDefault();
    } else if (props.onChord?.(chord)) event.preventDefault();
    else dispatchKey(event.nativeEvent);
    if (event.nativeEvent.defaultPrevented) event.stopPropagation();
  };

  const standIn = (
    <textarea
      ref={watchStandIn}
      className={styles.standIn}
      role="textbox"
      aria-label={props.label}
      placeholder={props.placeholder}
      autoFocus={props.autoFocus}
      readOnly={props.isReadOnly}
      spellCheck={false}
      wrap={props.hasColumns ? 'off' : 'soft'}
      value={props.value}
      onChange={(event) => props.onChange(event.target.value)}
    />
  );
  return (
    <div
      className={styles.frame}
      data-autofocus
      tabIndex={-1}
      onFocus={passFocusOn}
      onKeyDownCapture={onKeyDownCapture}
    >
      <Suspense fallback={standIn}>
        <MonacoEditor {...props} inheritedCaret={inheritedCaret} />
      </Suspense>
    </div>
  );
}
