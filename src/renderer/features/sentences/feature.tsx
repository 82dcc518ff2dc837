import { type Action, type Feature, hasSentence } from '#renderer/shell/feature.js';
import { focusRegion } from '#renderer/shell/layout.js';
import { run } from '#renderer/shell/run.js';
import { currentDocument, goToIndex, useWorkspace } from '#renderer/shell/workspace.js';
import { NoteSection } from './NoteSection.js';
import { SentenceHeader } from './SentenceHeader.js';
import { SentenceList } from './SentenceList.js';
import { setStatus, toggleStatus } from './status.js';

function goToEnd(end: 'first' | 'last'): unknown {
  const document = currentDocument(useWorkspace.getState());
  return document && goToIndex(document.id, end === 'first' ? 0 : document.sentenceCount - 1);
}

function action(name: string, group: number, keys: string[], run: Action['run']): Action {
  return {
    id: `sentences.${name}`,
    title: `sentences:${name}`,
    keys,
    menu: ['sentence', group],
    isEnabled: hasSentence,
    run,
  };
}

const feature: Feature = {
  navigation: [{ order: 20, component: SentenceList }],
  header: [{ order: 0, component: SentenceHeader }],
  actions: [
    action('next', 0, ['PageDown', ']'], () => run('next')),
    action('previous', 0, ['PageUp', '['], () => run('previous')),
    action('first', 0, ['Mod+Home'], () => goToEnd('first')),
    action('last', 0, ['Mod+End'], () => goToEnd('last')),
    { ...action('goTo', 0, ['Mod+G'], () => focusRegion('sentences')), worksWhileTyping: true },
    action('finish', 10, ['Mod+Enter'], () => Promise.all([setStatus('done'), run('next')])),
    action('markDone', 10, [], () => toggleStatus('done')),
    action('markDoubtful', 10, ['Mod+D'], () => toggleStatus('doubtful')),
    action('markTodo', 10, [], () => toggleStatus('todo')),
    action('writeNote', 10, ['Mod+Shift+M'], () => document.getElementById('sentence-note')?.focus()),
  ],
  inspectorSections: [{ order: 90, component: NoteSection }],
};

export default feature;
