import {
  type FocusEvent,
  type KeyboardEvent,
  lazy,
  type ReactNode,
  Suspense,
  useCallback,
  useRef,
} from 'react';
import { dispatchKey } from '#renderer/shell/actions.js';
import { chordOf } from '#renderer/shell/chords.js';
import styles from './CodeEditor.module.css';
import type { CodeEditorProps } from './props.js';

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
