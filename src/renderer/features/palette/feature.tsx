import type { Feature } from '#renderer/shell/feature.js';
import { Palette, togglePalette } from './Palette.js';

const feature: Feature = {
  overlays: [Palette],
  actions: [
    {
      id: 'palette.open',
      title: 'palette:open',
      keys: ['Mod+K'],
      menu: ['edit', 5],
      worksWhileTyping: true,
      run: togglePalette,
    },
  ],
};

export default feature;
