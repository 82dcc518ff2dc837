import { type FocusEvent, lazy, type ReactNode, Suspense } from 'react';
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

/** The frame holds the focus only until Monaco has loaded. */
function passFocusOn({ target, currentTarget }: FocusEvent): void {
if (target === currentTarget) currentTarget.querySelector<HTMLElement>('[role="textbox"]')?.focus();
}

/** A Monaco editor that fills its parent. Monaco is loaded when the first one is shown. */
export function CodeEditor(props: CodeEditorProps): ReactNode {
  return (
    <div className={styles.frame} data-autofocus tabIndex={-1} onFocus={passFocusOn}>
      <Suspense fallback={<pre className={styles.waiting}>{props.value}</pre>}>
        <MonacoEditor {...props} />
      </Suspense>
    </div>
  );
}
