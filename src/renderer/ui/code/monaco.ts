// The editor and the few features in use. Importing the package itself would bring every language with it.
import 'monaco-editor/editor/browser/coreCommands.js';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController.js';
import 'monaco-editor/features/bracketMatching/register.js';
import 'monaco-editor/features/clipboard/register.js';
import 'monaco-editor/features/codicon/register.js';
import 'monaco-editor/features/hover/register.js';
import 'monaco-editor/features/linesOperations/register.js';
import 'monaco-editor/features/placeholderText/register.js';
import 'monaco-editor/features/wordOperations/register.js';
import { editor, languages, MarkerSeverity, Range } from 'monaco-editor/editor.js';
import EditorWorker from 'monaco-editor/editor/editor.worker.js?worker';
import { clamp } from '#core/common';
import { designToken, useTheme } from '#renderer/shell/appearance.js';
import { type CodeLanguage, type CodeMarker, spansOf, TOKEN_COLOURS } from './language.js';

const THEME = 'espalier';
const NO_STATE: languages.IState = { clone: () => NO_STATE, equals: () => true };

const INTERFACE_COLOURS: Readonly<Record<string, string>> = {
  'editor.background': '--canvas',
  'editor.foreground': '--text',
  'editor.placeholder.foreground': '--text-muted',
  'editor.selectionBackground': '--tone-playing-soft',
  'editor.inactiveSelectionBackground': '--surface-hover',
  'editorCursor.foreground': '--accent',
  'editorLineNumber.foreground': '--text-muted',
  'editorLineNumber.activeForeground': '--text',
  'editorError.foreground': '--tone-error',
  'editorWarning.foreground': '--tone-warning',
  'editorWidget.background': '--surface-raised',
  'editorWidget.border': '--border-strong',
  'editorSuggestWidget.selectedBackground': '--accent-soft',
  'editorSuggestWidget.selectedForeground': '--text',
  'editorSuggestWidget.selectedIconForeground': '--text',
  'editorSuggestWidget.highlightForeground': '--accent',
  'editorSuggestWidget.focusHighlightForeground': '--accent',
  'scrollbarSlider.background': '--border',
  'scrollbarSlider.hoverBackground': '--border-strong',
  'list.hoverBackground': '--surface-hover',
  focusBorder: '--accent',
};

/** Monaco reads six digits or eight, and the build shortens `#ffffff` to three. */
function colourOf(token: string): string {
  return designToken(token).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
}

function applyTheme(): void {
  editor.defineTheme(THEME, {
    base: useTheme.getState() === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries({ '': '--text', ...TOKEN_COLOURS }).map(([token, name]) => ({
      token,
      foreground: colourOf(name),
    })),
    colors: Object.fromEntries(Object.entries(INTERFACE_COLOURS).map(([key, name]) => [key, colourOf(name)])),
  });
  editor.setTheme(THEME);
}

Object.assign(globalThis, { MonacoEnvironment: { getWorker: () => new EditorWorker() } });
applyTheme();
useTheme.subscribe(applyTheme);
document.fonts.addEventListener('loadingdone', () => editor.remeasureFonts());

const languageOfModel = new WeakMap<editor.ITextModel, CodeLanguage>();

export function setLanguage(model: editor.ITextModel, language: CodeLanguage): void {
  const { id } = language;
  languageOfModel.set(model, language);
  if (!languages.getLanguages().some((known) => known.id === id)) {
    languages.register({ id });
    languages.setTokensProvider(id, {
      getInitialState: () => NO_STATE,
      tokenize: (line) => ({
        tokens: spansOf(language, line).map(({ start, kind }) => ({ startIndex: start, scopes: kind })),
        endState: NO_STATE,
      }),
    });
    languages.registerCompletionItemProvider(id, {
      triggerCharacters: ['=', '|', ':'],
      provideCompletionItems,
    });
  }
  editor.setModelLanguage(model, id);
}

async function provideCompletionItems(
  model: editor.ITextModel,
  position: { lineNumber: number; column: number },
): Promise<languages.CompletionList> {
  const { lineNumber, column } = position;
  const prefix = model.getLineContent(lineNumber).slice(0, column - 1);
  const { word } = model.getWordUntilPosition(position);
  const suggestions = (await languageOfModel.get(model)?.complete?.(prefix, model.getValue())) ?? [];
  return {
    suggestions: suggestions.map(({ text, detail, typed = word }, rank) => ({
      label: { label: text, description: detail },
      insertText: text,
      sortText: String(rank).padStart(5, '0'),
      kind: languages.CompletionItemKind.Value,
      range: new Range(lineNumber, column - typed.length, lineNumber, column),
    })),
  };
}

export function setMarkers(model: editor.ITextModel, markers: readonly CodeMarker[]): void {
  const data = markers.map(({ line, startColumn = 1, endColumn, severity, message }) => {
    const lineNumber = clamp(line, 1, model.getLineCount());
    return {
      startLineNumber: lineNumber,
      endLineNumber: lineNumber,
      startColumn,
      endColumn: endColumn ?? model.getLineMaxColumn(lineNumber),
      severity: severity === 'error' ? MarkerSeverity.Error : MarkerSeverity.Warning,
      message,
    };
  });
  editor.setModelMarkers(model, THEME, data);
}

export { editor, Range };
