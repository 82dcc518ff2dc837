import { type Feature, hasSentence } from '#renderer/shell/feature.js';
import { focusRegion } from '#renderer/shell/layout.js';
import { MetadataSection } from './MetadataSection.js';
import { TokenSections } from './TokenSections.js';

const feature: Feature = {
  inspectorSections: [
    { order: 10, component: TokenSections },
    { order: 80, component: MetadataSection },
  ],
  actions: [
    {
      id: 'inspector.focus',
      title: 'inspector:focus',
      keys: ['Alt+Enter'],
      menu: ['view', 80],
      isEnabled: hasSentence,
      run: () => focusRegion('inspector'),
    },
  ],
};

export default feature;
