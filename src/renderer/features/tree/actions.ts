import { type Command, formatCommand } from '#core/commands';
import { sentenceDirection } from '#core/layout';
import type { Sentence, Token } from '#core/model';
import { type Action, hasSentence } from '#renderer/shell/feature.js';
import { run } from '#renderer/shell/run.js';
import { getSetting } from '#renderer/shell/settings.js';
import { inTurn, select, selectedToken, useWorkspace } from '#renderer/shell/workspace.js';
import { exportFigure } from './figure.js';
import { type Move, rootOf, sideways, toDependent, toHead, toMultiwordToken, toSibling } from './moves.js';
import { ENHANCED_HEAD, FEATURES, HEAD, RELATION, TAG, UNLINK, XPOS } from './picker/label-questions.js';
import type { Question } from './picker/question.js';
import { annotate, ask } from './picker/session.js';
import * as texts from './picker/text-questions.js';
import { changeView, useZoom, VIEW, zoomBy } from './settings.js';
import { showViewSheet } from './ViewSheet.js';

const ZOOM_STEP = 1.2;

type Entry = readonly [name: string, keys: readonly string[], run: () => unknown];

function group(menu: Action['menu'], ...entries: Entry[]): Action[] {
  return entries.map(([name, keys, run]) => ({
    id: `tree.${name}`,
    title: `tree:action.${name}`,
    keys,
    menu,
    within: 'tree',
    isEnabled: hasSentence,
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

const asking = (question: Question) => (): void => ask(question);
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
    ['tag', ['T'], asking(TAG)],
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
    ['delete', ['Delete'], running({ kind: 'delete' })],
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
