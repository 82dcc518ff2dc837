import type { SpanKind } from '#core/layers';
import { ask, currentMarking, showLayer, spanRemoval } from '#renderer/features/tree/index.js';
import { type Action, type Feature, hasSentence } from '#renderer/shell/feature.js';
import { closeSheet, openSheet } from '#renderer/shell/layout.js';
import { run } from '#renderer/shell/run.js';
import { DocumentSheet } from './DocumentSheet.js';
import { stepMention } from './navigation.js';
import { newSpan, newType, referent } from './questions.js';

let isDocumentShown = false;

function toggleDocument(): void {
  if (isDocumentShown) return closeSheet();
  openSheet(<DocumentSheet />, { onClose: () => (isDocumentShown = false) });
  isDocumentShown = true;
}

function make(kind: SpanKind): void {
  showLayer(`${kind}s`);
  ask(newSpan(kind));
}

function link(): void {
  showLayer('mentions');
  ask(referent());
}

function action(name: string, run: Action['run'], more: Partial<Action>): Action {
  return {
    id: `layers.${name}`,
    title: `layers:action.${name}`,
    within: 'tree',
    isEnabled: hasSentence,
    run,
    ...more,
  };
}

const hasSpan = (): boolean => currentMarking()?.span !== undefined;

const feature: Feature = {
  actions: [
    action('mention', () => make('mention'), { keys: ['C'], menu: ['word', 50] }),
    action('link', link, { keys: ['Shift+C'] }),
    action('expression', () => make('expression'), { keys: ['Shift+F'], menu: ['word', 50] }),
    action('name', () => make('name'), { keys: ['Shift+V'] }),
    action('type', () => ask(newType()), { sharesKeysOf: 'tree.tag', isEnabled: hasSpan }),
    action('remove', () => run(() => spanRemoval() ?? ''), {
      sharesKeysOf: 'tree.delete',
      isEnabled: hasSpan,
    }),
    action('next', () => stepMention(1), { keys: ['Y'], within: undefined }),
    action('previous', () => stepMention(-1), { keys: ['Shift+Y'], within: undefined }),
    action('document', toggleDocument, { keys: ['Mod+Shift+E'], menu: ['view', 0], within: undefined }),
  ],
};

export default feature;
