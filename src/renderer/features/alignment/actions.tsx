import { isPunctuation } from '#core/formats';
import { lengthMs } from '#core/model';
import { type Action, hasSentence } from '#renderer/shell/feature.js';
import { openSheet, showPane } from '#renderer/shell/layout.js';
import { select, useWorkspace } from '#renderer/shell/workspace.js';
import { moveToMark, nudge } from './boundaries.js';
import { isPlaying, play, playContext, playOrStop, sentenceOrView, stop } from './player.js';
import { RangeSheet } from './RangeSheet.js';
import { correct, setAccepted, step } from './review.js';
import { audio, selectedSpan, selectedWord, SPEEDS, useAudio } from './state.js';
import {
  align,
  attach,
  chooseMediaFolder,
  exportTiers,
  here,
  importPronunciations,
  importTiers,
} from './tasks.js';
import { reveal, scrollBy, zoomBack, zoomBy, zoomToSelection, zoomToSentence } from './view.js';

const NUDGE_MS = 10;
const CURSOR_STEPS_PER_VIEW = 50;

type Declared = [name: string, run: () => unknown, keys?: string[], more?: Partial<Action>];

function declare(shared: Partial<Action>, actions: readonly Declared[]): Action[] {
  return actions.map(([name, run, keys, more]) => ({
    id: `audio.${name}`,
    title: `alignment:actions.${name}`,
    isEnabled: hasSentence,
    ...{ run, keys, ...shared, ...more },
  }));
}

function selectNeighbour(by: 1 | -1): void {
  const all = useWorkspace.getState().sentence?.words ?? [];
  const [words, current] = [by === 1 ? all : all.toReversed(), selectedWord()];
  const next = words.slice(current ? words.indexOf(current) + 1 : 0).find(({ form }) => !isPunctuation(form));
  useAudio.setState({ marked: null });
  if (next) select(next.id);
}

function moveCursor(by: 1 | -1): void {
  const { marked, view } = useAudio.getState();
  const ms = Math.max(
    0,
    (marked ?? selectedSpan() ?? view).beginMs + (by * lengthMs(view)) / CURSOR_STEPS_PER_VIEW,
  );
  useAudio.setState({ marked: { beginMs: ms, endMs: ms } });
  reveal({ beginMs: ms, endMs: ms });
}

function nextSpeed(): void {
  useAudio.setState(({ speed }) => ({ speed: SPEEDS.find((slower) => slower < speed) ?? 1 }));
}

function showPronunciations(): void {
  showPane('audio');
  useAudio.setState({ side: 'pronunciations' });
  // From this button Tab leads to the fields; from the waveform it would play.
  requestAnimationFrame(() => document.querySelector<HTMLElement>('[data-side=pronunciations]')?.focus());
}

const ALIGNING = declare({ menu: ['tools', 50] }, [
  ['alignSentence', () => here(({ documentId, key }) => align(documentId, [key])), ['Alt+A']],
  ['alignRange', () => openSheet(<RangeSheet />)],
  ['alignDocument', () => here(({ documentId }) => align(documentId, null)), ['Alt+Shift+A']],
  ['next', () => step(1), ['U']],
  ['previous', () => step(-1), ['Shift+U']],
]);

const HEARING = declare({ menu: ['sentence', 50] }, [
  ['play', playOrStop, ['P']],
  ['playSentence', () => play(sentenceOrView()), ['Shift+P']],
]);

/** These are in the pane's own menu, and in the palette. */
export const MORE = [
  declare({}, [
    ['attach', () => attach('recording')],
    ['attachToSentence', () => attach('sentence')],
    ['detach', () => here(({ key }) => audio.detach(key))],
    ['mediaFolder', chooseMediaFolder],
  ]),
  declare({}, [
    ['score', () => here(({ documentId }) => align(documentId, null, true))],
    ['release', () => here(({ key }) => audio.releaseCorrections(key))],
  ]),
  declare({}, [
    ['importTimes', importTiers],
    ['exportTextGrid', () => exportTiers('textgrid')],
    ['exportEaf', () => exportTiers('eaf')],
    ['importPronunciations', importPronunciations],
  ]),
];

const OTHERS = declare({}, [
  ['download', () => here(({ key }) => audio.download(key))],
  ['pronunciations', showPronunciations],
  ['cancel', () => audio.cancel(), undefined, { isEnabled: () => useAudio.getState().progress !== null }],
]);

/** Where Praat has a key for the same thing, it is among these. */
const IN_PANE = declare({ within: 'audio' }, [
  ['playOrStop', playOrStop, ['Space', 'Tab']],
  ['playView', () => play(useAudio.getState().view), ['Shift+Space', 'Shift+Tab']],
  ['playContext', playContext, ['X']],
  ['stop', stop, ['Escape'], { isEnabled: isPlaying }],
  ['loop', () => useAudio.setState(({ isLooping }) => ({ isLooping: !isLooping })), ['L']],
  ['speed', nextSpeed, ['T']],
  ['previousWord', () => selectNeighbour(-1), ['ArrowLeft', 'Alt+ArrowLeft']],
  ['nextWord', () => selectNeighbour(1), ['ArrowRight', 'Alt+ArrowRight']],
  ['cursorEarlier', () => moveCursor(-1), ['ArrowUp']],
  ['cursorLater', () => moveCursor(1), ['ArrowDown']],
  ['beginEarlier', () => nudge('beginMs', -NUDGE_MS), ['Shift+ArrowLeft', 'Shift+ArrowUp']],
  ['beginLater', () => nudge('beginMs', NUDGE_MS), ['Shift+ArrowRight', 'Shift+ArrowDown']],
  ['endEarlier', () => nudge('endMs', -NUDGE_MS), ['Mod+ArrowLeft', 'Mod+ArrowUp']],
  ['endLater', () => nudge('endMs', NUDGE_MS), ['Mod+ArrowRight', 'Mod+ArrowDown']],
  ['beginAtMark', () => moveToMark('beginMs'), ['B']],
  ['endAtMark', () => moveToMark('endMs'), ['E']],
  ['zoomIn', () => zoomBy(0.5), ['I', 'Mod+I']],
  ['zoomOut', () => zoomBy(2), ['O', 'Mod+O']],
  ['zoomSelection', zoomToSelection, ['N', 'Mod+N']],
  ['zoomSentence', zoomToSentence, ['F', 'Mod+A']],
  ['zoomBack', zoomBack, ['Mod+B']],
  ['pageBack', () => scrollBy(-0.8), ['PageUp']],
  ['pageForward', () => scrollBy(0.8), ['PageDown']],
  ['accept', () => setAccepted(true), ['A']],
  ['reopen', () => setAccepted(false), ['Shift+A']],
  ['correct', correct, ['C']],
  ['skip', () => step(1), ['S']],
]);

export const ACTIONS: readonly Action[] = [...ALIGNING, ...HEARING, ...MORE.flat(), ...OTHERS, ...IN_PANE];
