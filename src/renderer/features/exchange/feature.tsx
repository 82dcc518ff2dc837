import { Import } from 'lucide-react';
import { isTyping } from '#renderer/shell/actions.js';
import { type Feature, hasSentence } from '#renderer/shell/feature.js';
import { openSheet } from '#renderer/shell/layout.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { ExportSheet } from './ExportSheet.js';
import { ImportSheet } from './ImportSheet.js';
import { chooseNextReading, hasReadings, markAmbiguousWords, ReadingsSection } from './ReadingsSection.js';

/** Text that is pasted outside any field is offered for import. */
function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (event.defaultPrevented || isTyping(event.target) || isTyping() || text.trim() === '') return;
  event.preventDefault();
  openSheet(<ImportSheet text={text} />);
}

const feature: Feature = {
  inspectorSections: [{ order: 5, component: ReadingsSection }],
  actions: [
    {
      id: 'exchange.import',
      title: 'exchange:import',
      keys: ['Mod+I'],
      menu: ['file', 40],
      welcomeIcon: Import,
      run: () => openSheet(<ImportSheet />),
    },
    {
      id: 'exchange.export',
      title: 'exchange:export',
      keys: ['Mod+E'],
      menu: ['file', 40],
      isEnabled: hasSentence,
      run: () => openSheet(<ExportSheet />),
    },
    {
      id: 'exchange.nextReading',
      title: 'exchange:nextReading',
      keys: ['Alt+R'],
      menu: ['word', 70],
      isEnabled: hasReadings,
      run: chooseNextReading,
    },
  ],
  start: () => {
    addEventListener('paste', onPaste);
    markAmbiguousWords(useWorkspace.getState());
    useWorkspace.subscribe((now, before) => now.sentence !== before.sentence && markAmbiguousWords(now));
  },
};

export default feature;
