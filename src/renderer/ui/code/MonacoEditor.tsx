import { type ReactNode, type RefObject, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { designToken } from '#renderer/shell/appearance.js';
import styles from './CodeEditor.module.css';
import { columnPadding } from './column-padding.js';
import { editor, Range, setLanguage, setMarkers } from './monaco.js';
import type { CodeEditorProps } from './props.js';

const FONT_PX = 12;

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontSize: FONT_PX,
  lineHeight: 19,
  padding: { top: 6, bottom: 6 },
  minimap: { enabled: false },
  folding: false,
  lineDecorationsWidth: 14,
  renderLineHighlight: 'none',
  renderWhitespace: 'none',
  overviewRulerBorder: false,
  overviewRulerLanes: 0,
  scrollBeyondLastLine: false,
  scrollbar: { useShadows: false, verticalScrollbarSize: 8, horizontalScrollbarSize: 8 },
  fixedOverflowWidgets: true,
  guides: { indentation: false },
  // Forms come in every script, so no character's width can be assumed.
  disableMonospaceOptimizations: true,
  wordBasedSuggestions: 'off',
  quickSuggestions: { other: true, comments: true, strings: true },
  acceptSuggestionOnEnter: 'smart',
  suggest: { showIcons: false },
  detectIndentation: false,
  insertSpaces: false,
  useTabStops: false,
  trimAutoWhitespace: false,
};

type Editor = editor.IStandaloneCodeEditor;

interface Props extends CodeEditorProps {
  /** Where the caret was in the stand-in field, if that had the focus when it gave way. */
  readonly inheritedCaret: RefObject<number | null>;
}

export default function MonacoEditor(props: Props): ReactNode {
  const { value, language, markers, markedLine, textKey, hasColumns = false } = props;
  const { label, placeholder, firstLineNumber, isReadOnly = false } = props;
  const container = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  const shownKey = useRef(textKey);
  const [view, setView] = useState<Editor>();
  const model = view?.getModel();
  useLayoutEffect(() => void (latest.current = props));

  useLayoutEffect(() => {
    if (!container.current) return;
    const created = createEditor(container.current, () => latest.current);
    setView(created);
    return () => created.dispose();
  }, []);

  useLayoutEffect(() => {
    if (view && (view.getValue() !== value || shownKey.current !== textKey)) {
      const state = shownKey.current === textKey ? view.saveViewState() : null;
      shownKey.current = textKey;
      view.setValue(value);
      view.getModel()?.setEOL(editor.EndOfLineSequence.LF);
      if (state) view.restoreViewState(state);
      else view.setScrollTop(0);
      if (latest.current.caret !== undefined) placeCaret(view, latest.current.caret);
    }
  }, [view, value, textKey]);

  useLayoutEffect(() => {
    view?.updateOptions({
      ariaLabel: label,
      placeholder,
      readOnly: isReadOnly,
      lineNumbers: firstLineNumber === undefined ? 'off' : (line) => String(line + firstLineNumber - 1),
      lineNumbersMinChars: String((firstLineNumber ?? 0) + 100).length + 1,
      tabFocusMode: !hasColumns,
      tabSize: hasColumns ? 1 : 4,
      wordWrap: hasColumns ? 'off' : 'on',
    });
  }, [view, label, placeholder, isReadOnly, firstLineNumber, hasColumns]);

  useLayoutEffect(() => void (model && setLanguage(model, language)), [model, language]);
  useEffect(() => void (model && setMarkers(model, markers ?? [])), [model, markers, value]);

  useLayoutEffect(() => {
    const padding = hasColumns ? view?.createDecorationsCollection(paddingOf(value)) : undefined;
    return () => padding?.clear();
  }, [view, value, textKey, hasColumns]);

  useEffect(() => {
    if (!view || markedLine === undefined) return;
    const options = { isWholeLine: true, className: styles.markedLine };
    const mark = view.createDecorationsCollection([
      { range: new Range(markedLine, 1, markedLine, 1), options },
    ]);
    if (!view.hasTextFocus()) {
      if (view.getPosition()?.lineNumber !== markedLine)
        view.setPosition({ lineNumber: markedLine, column: 1 });
      view.revealLineInCenterIfOutsideViewport(markedLine);
    }
    return () => mark.clear();
  }, [view, markedLine, value]);

  return <div ref={container} className={styles.editor} />;
}

function createEditor(element: HTMLElement, props: () => Props): Editor {
  const view = editor.create(element, {
    ...OPTIONS,
    fontFamily: designToken('--font-mono'),
    value: props().value,
  });
  view.getModel()?.setEOL(editor.EndOfLineSequence.LF);
  view.onDidChangeModelContent(({ isFlush, isEolChange }) => {
    if (!isFlush && !isEolChange) props().onChange(view.getValue());
  });
  view.onDidChangeCursorPosition(({ position, source }) => {
    if (source === 'mouse' || source === 'keyboard') props().onCaretLine?.(position.lineNumber);
  });
  view.onDidBlurEditorText(() => props().onBlur?.());
  const caret = props().inheritedCaret.current;
  if (caret !== null) {
    placeCaret(view, caret);
    view.focus();
  }
  return view;
}

function placeCaret(view: Editor, offset: number): void {
  const position = view.getModel()?.getPositionAt(offset);
  if (position) view.setPosition(position);
}

const ruler = document.createElement('canvas').getContext('2d');

function paddingOf(text: string): editor.IModelDeltaDecoration[] {
  if (!ruler) return [];
  ruler.font = `${FONT_PX}px ${designToken('--font-mono')}`;
  const spacePx = ruler.measureText(' ').width;
  const widthOf = (cell: string): number =>
    /^[ -~]*$/.test(cell) ? cell.length : ruler.measureText(cell).width / spacePx;
  return columnPadding(text.split('\n'), widthOf).map(({ line, tabColumn, spaces }) => ({
    range: new Range(line, tabColumn, line, tabColumn + 1),
    options: {
      stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
      after: { content: '\u00a0'.repeat(spaces), cursorStops: editor.InjectedTextCursorStops.Right },
    },
  }));
}
