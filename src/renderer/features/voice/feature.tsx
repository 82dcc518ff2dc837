import { Mic } from 'lucide-react';
import type { Action, Feature } from '#renderer/shell/feature.js';
import { t } from '#renderer/shell/i18n.js';
import { openSheet } from '#renderer/shell/layout.js';
import { Sheet } from '#renderer/ui/Sheet.js';
import { VoiceStatus } from './Controls.js';
import { watchWorkspace } from './conversation.js';
import { HelpSheet } from './HelpSheet.js';
import { stopListening, toggleHandsFree } from './listening.js';
import { talk, watchKeys } from './push-to-talk.js';
import { VoicePane } from './VoicePane.js';
import { VoiceSettings } from './VoiceSettings.js';

const common = { menu: ['tools', 60], worksWhileTyping: true } satisfies Partial<Action>;

function showSettings(): void {
  openSheet(
    <Sheet title={t('voice:settings')}>
      <VoiceSettings />
    </Sheet>,
  );
}

const feature: Feature = {
  panes: [{ id: 'voice', title: 'voice:title', icon: Mic, order: 60, component: VoicePane }],
  actions: [
    { ...common, id: 'voice.talk', title: 'voice:talk', keys: ['V', 'F9'], run: talk },
    {
      ...common,
      id: 'voice.handsFree',
      title: 'voice:handsFreeAction',
      keys: ['Mod+Shift+V'],
      run: toggleHandsFree,
    },
    { ...common, id: 'voice.stop', title: 'voice:stop', keys: ['Shift+F9'], run: stopListening },
    { ...common, id: 'voice.settings', title: 'voice:settings', run: showSettings },
    { id: 'voice.help', title: 'voice:help', menu: ['help', 0], run: () => openSheet(<HelpSheet />) },
  ],
  statusItems: [{ order: 90, component: VoiceStatus }],
  settingsSections: [{ order: 60, component: VoiceSettings }],
  start: () => {
    watchKeys();
    watchWorkspace();
  },
};

export default feature;
