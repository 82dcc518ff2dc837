import { version } from '#package.json';
import { THEME, useTheme } from '#renderer/shell/appearance.js';
import type { Feature } from '#renderer/shell/feature.js';
import { t } from '#renderer/shell/i18n.js';
import { openSheet } from '#renderer/shell/layout.js';
import { showNotice } from '#renderer/shell/notices.js';
import { setSetting } from '#renderer/shell/settings.js';
import { KeySheet } from './KeySheet.js';
import { SettingsSheet } from './SettingsSheet.js';

const feature: Feature = {
  actions: [
    {
      id: 'preferences.settings',
      title: 'settings:settings',
      keys: ['Mod+,'],
      menu: ['edit', 90],
      worksWhileTyping: true,
      run: () => openSheet(<SettingsSheet />),
    },
    {
      id: 'preferences.theme',
      title: 'settings:switchTheme',
      menu: ['view', 90],
      run: () => setSetting(THEME, useTheme.getState() === 'dark' ? 'light' : 'dark'),
    },
    {
      id: 'preferences.keys',
      title: 'settings:keysTitle',
      keys: ['?', 'F1'],
      menu: ['help', 0],
      worksWhileTyping: true,
      run: () => openSheet(<KeySheet />),
    },
    {
      id: 'preferences.about',
      title: 'settings:about',
      menu: ['help', 90],
      run: () => showNotice({ text: t('settings:aboutText', { version }), tone: 'info' }),
    },
  ],
};

export default feature;
