import { type Command, formatCommand } from '#core/commands';
import { sentenceDirection } from '#core/layout';
import type { Sentence, Token } from '#core/model';
import { type Action, hasSentence } from '#renderer/shell/feature.js';
import { run } from '#renderer/shell/run.js';
import { getSetting } from '#renderer/shell/settings.js';
import { inTurn, select, selectedToken, useWorkspace } from '#renderer/shell/workspace.js';
import { exportFigure } from './figure.js';
import { type Move, rootOf, sideways, toDependent, toHead, toMultiwordToken, toSibling } from './moves.js';
import { GLOSS_QUESTIONS } from './picker/gloss-questions.js';
import { ENHANCED_HEAD, FEATURES, HEAD, RELATION, TAG, UNLINK, XPOS } from './picker/label-questions.js';
import type { Question } from './picker/question.js';
import { annotate, ask } from './picker/session.js';
import * as texts from './picker/text-questions.js';
import { changeView, showLayer, useZoom, VIEW, zoomBy } from './settings.js';
import { currentMarking, unmark } from './spans/marking.js';
import {
  extend,
  markPhrase,
  moveEdge,
  stepOver,
  stepThroughSpans,
  toggleWord,
} from './spans/marking-moves.js';
import { spanRemoval } from './spans/span-edits.js';
import { showViewSheet } from './ViewSheet.js';

const ZOOM_STEP = 1.2;

type Entry = readonly [name: string, keys: readonly string[], run: () => unknown, isEnabled?: () => boolean];

const hasSpan = (): boolean => currentMarking()?.span !== undefined;
/** While a span is selected, the keys of such an action are the span's. */
const hasNoSpan = (): boolean => !hasSpan();

function group(menu: Action['menu'], ...entries: Entry[]): Action[] {
  return entries.map(([name, keys, run, isEnabled]) => ({
    id: `tree.${name}`,
    title: `tree:action.${name}`,
    keys,
    menu,
    within: 'tree',
    isEnabled: (workspace) => hasSentence(workspace) && (isEnabled?.() ?? true),
    run,
  }));
}

const first = ({ nodes }: Sentence): Token | undefined => nodes[0];
const last = ({ nodes }: Sentence): Token | undefined => nodes.at(-1);

/** With nothing selected, a move goes to its `start`. */
function moving(move: Move, start = first): () => Promise<void> {
  return () =>
    inTurn(() => {
      const workspace = useWorkspace.getState();
      const [{ sentence }, from] = [workspace, selectedToken(workspace)];
      if (!sentence) return;
      const direction = sentenceDirection(sentence, getSetting(VIEW).direction);
      const to = from ? move(sentence, from, direction) : (start(sentence) ?? first(sentence));
      if (to) select(to.id);
    });
}

function toggleTopDown(): void {
  changeView(({ layout }) => ({ layout: layout === 'arcs' ? 'top-down' : 'arcs' }));
}

/** Only arcs wrap, so from the top-down layout this goes to wrapped arcs. */
function toggleWrapping(): void {
  changeView(({ wraps, layout }) => ({ wraps: layout !== 'arcs' || !wraps, layout: 'arcs' }));
}

/** Keys typed ahead may have selected a span by the time that this has its turn. */
function deleteSelected(): Promise<boolean> {
  return run(() => spanRemoval() ?? formatCommand({ kind: 'delete' }));
}

const asking = (question: Question) => (): void => ask(question);
const glossing = (key: keyof typeof GLOSS_QUESTIONS) => (): void => {
  showLayer('glosses');
  ask(GLOSS_QUESTIONS[key]);
};
const running = (command: Command) => (): Promise<boolean> => run(formatCommand(command));

export const ACTIONS: readonly Action[] = [
  ...group(
    undefined,
    ['left', ['ArrowLeft'], moving(sideways(-1))],
    ['right', ['ArrowRight'], moving(sideways(1))],
    ['up', ['ArrowUp'], moving(toHead, rootOf)],
    ['down', ['ArrowDown'], moving(toDependent, rootOf)],
    ['leftSibling', ['Shift+ArrowLeft'], moving(toSibling(-1))],
    ['rightSibling', ['Shift+ArrowRight'], moving(toSibling(1))],
    ['toToken', ['Shift+ArrowDown'], moving(toMultiwordToken)],
    ['firstWord', ['Home'], moving(first)],
    ['lastWord', ['End'], moving(last, last)],
    ['extendLeft', ['Mod+Shift+ArrowLeft'], () => extend(-1)],
    ['extendRight', ['Mod+Shift+ArrowRight'], () => extend(1)],
    ['stepLeft', ['Mod+ArrowLeft'], () => stepOver(-1)],
    ['stepRight', ['Mod+ArrowRight'], () => stepOver(1)],
    ['toggleWord', ['Mod+Shift+ArrowUp'], toggleWord],
    ['phrase', ['Mod+Shift+ArrowDown'], markPhrase],
    ['unmark', ['Escape'], unmark, () => currentMarking() !== null],
    ['spanBelow', ['Alt+ArrowDown'], () => stepThroughSpans(1)],
    ['spanAbove', ['Alt+ArrowUp'], () => stepThroughSpans(-1)],
    ['startLeft', ['Alt+Shift+ArrowLeft'], () => moveEdge('first', -1), hasSpan],
    ['startRight', ['Alt+Shift+ArrowRight'], () => moveEdge('first', 1), hasSpan],
    ['morphemes', ['B'], glossing('MSeg')],
    ['morphemeGlosses', ['Shift+B'], glossing('MGloss')],
    ['gloss', ['Alt+G'], glossing('Gloss')],
  ),
  ...group(
    ['word', 0],
    ['head', ['H'], asking(HEAD)],
    ['relation', ['R'], asking(RELATION)],
    ['root', ['Shift+R'], running({ kind: 'root' })],
    ['detach', ['Backspace'], running({ kind: 'detach' })],
  ),
  ...group(
    ['word', 10],
    ['tag', ['T'], asking(TAG), hasNoSpan],
    ['features', ['F'], asking(FEATURES)],
    ['lemma', ['L'], asking(texts.LEMMA)],
    ['form', ['W', 'F2'], asking(texts.FORM)],
    ['xpos', ['X'], asking(XPOS)],
    ['misc', ['M'], asking(texts.MISC)],
  ),
  ...group(
    ['word', 20],
    ['split', ['S'], asking(texts.SPLIT)],
    ['merge', ['J'], running({ kind: 'merge' })],
    ['insertAfter', ['I'], asking(texts.insertion('after'))],
    ['insertBefore', ['Shift+I'], asking(texts.insertion('before'))],
    ['delete', ['Delete'], deleteSelected, hasNoSpan],
  ),
  ...group(
    ['word', 30],
    ['expand', ['Shift+X'], asking(texts.EXPAND)],
    ['group', ['G'], running({ kind: 'group' })],
    ['ungroup', ['Shift+G'], running({ kind: 'ungroup' })],
  ),
  ...group(
    ['word', 40],
    ['link', ['E'], asking(ENHANCED_HEAD)],
    ['unlink', ['Shift+E'], asking(UNLINK)],
    ['empty', ['N'], running({ kind: 'empty' })],
  ),
  ...group(['sentence', 20], ['annotate', ['Enter'], annotate], ['meta', ['Shift+M'], asking(texts.META)]),
  ...group(
    ['sentence', 30],
    ['splitSentence', ['Shift+S'], running({ kind: 'split-sentence' })],
    ['joinSentence', ['Shift+J'], running({ kind: 'join-sentence' })],
    ['addSentence', ['Shift+N'], asking(texts.ADD_SENTENCE)],
    ['deleteSentence', ['Shift+Delete'], running({ kind: 'delete-sentence' })],
    ['renumber', [], running({ kind: 'renumber' })],
  ),
  ...group(
    ['view', 0],
    ['topDown', ['Shift+T'], toggleTopDown],
    ['wrap', ['Shift+W'], toggleWrapping],
    ['viewOptions', ['Shift+L'], showViewSheet],
  ),
  ...group(
    ['view', 10],
    ['zoomIn', ['+', '='], () => zoomBy(ZOOM_STEP)],
    ['zoomOut', ['-'], () => zoomBy(1 / ZOOM_STEP)],
    ['fit', ['Z'], () => useZoom.setState(({ zoom }) => ({ zoom: zoom === 'fit' ? 'auto' : 'fit' }))],
    ['resetZoom', ['Shift+Z'], () => useZoom.setState({ zoom: 'auto' })],
  ),
  ...group(
    ['file', 50],
    ['exportSvg', [], () => exportFigure('svg')],
    ['exportPng', [], () => exportFigure('png')],
    ['exportTikz', [], () => exportFigure('tex')],
  ),
];
