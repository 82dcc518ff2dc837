import { version } from '../../../package.json';
import { THEME, useTheme } from '../shell/appearance.js';
import type { Feature } from '../shell/feature.js';
import { t } from '../shell/i18n.js';
import { openSheet } from '../shell/layout.js';
import { showNotice } from '../shell/notices.js';
import { setSetting } from '../shell/settings.js';
import { KeySheet } from './KeySheet.js';
import { SettingsSheet } from './SettingsSheet.js';

const feature: Feature = {
  actions: [
    {
      id: 'preferences.settings',
      title: 'preferences:settings',
      keys: ['Mod+,'],
      menu: ['edit', 90],
      worksWhileTyping: true,
      run: () => openSheet(<SettingsSheet />),
    },
    {
      id: 'preferences.theme',
      title: 'preferences:switchTheme',
      menu: ['view', 90],
      run: () => setSetting(THEME, useTheme.getState() === 'dark' ? 'light' : 'dark'),
    },
    {
      id: 'preferences.keys',
      title: 'preferences:keysTitle',
      keys: ['?', 'F1'],
      menu: ['help', 0],
      worksWhileTyping: true,
      run: () => openSheet(<KeySheet />),
    },
    {
      id: 'preferences.about',
      title: 'preferences:about',
      menu: ['help', 90],
      run: () => showNotice({ text: t('preferences:aboutText', { version }), tone: 'info' }),
    },
  ],
};

export default feature;
