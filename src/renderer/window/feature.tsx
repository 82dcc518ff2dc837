import { z } from 'zod';
import { defineSetting } from '#core/common';
import { isTyping } from '#renderer/shell/actions.js';
import { type Feature, hasDocument, partsOf } from '#renderer/shell/feature.js';
import { focusRegion, showPane, useLayout } from '#renderer/shell/layout.js';
import { run } from '#renderer/shell/run.js';
import { getSetting, setSetting } from '#renderer/shell/settings.js';
import { SIDES } from './panel-sizes.js';

const PANE = defineSetting('window.pane', z.string().nullable(), null);

function toggleSide(side: keyof typeof SIDES.fallback): void {
  const sides = getSetting(SIDES);
  setSetting(SIDES, { ...sides, [side]: !sides[side] });
}

function stepPane(step: number): void {
  const ids = partsOf('panes').map(({ id }) => id);
  const place = ids.indexOf(useLayout.getState().paneId ?? '');
  showPane(ids.at((Math.max(place, step > 0 ? -1 : 0) + step) % ids.length) ?? null);
}

function stepRegion(step: number): void {
  const regions = [...document.querySelectorAll<HTMLElement>('[data-region]')].filter(
    (region) => region.offsetHeight > 0 && !region.parentElement?.closest('[data-region]'),
  );
  const place = regions.findIndex((region) => region.contains(document.activeElement));
  const before = document.activeElement;
  for (let tried = 1; tried <= regions.length && document.activeElement === before; tried++) {
    focusRegion(regions.at((place + step * tried) % regions.length)?.dataset.region ?? 'tree');
  }
}

/** On macOS the menu takes the keys of undo and redo from a text field, so they are handed back. */
function history(command: 'undo' | 'redo'): unknown {
  return isTyping() ? document.execCommand(command) : run(command);
}

const isEnabled = hasDocument;

const feature: Feature = {
  actions: [
    {
      id: 'edit.undo',
      title: 'window:undo',
      keys: ['Mod+Z'],
      menu: ['edit', 0],
      isEnabled,
      run: () => history('undo'),
    },
    {
      id: 'edit.redo',
      title: 'window:redo',
      keys: ['Mod+Shift+Z', 'Mod+Y'],
      menu: ['edit', 0],
      isEnabled,
      run: () => history('redo'),
    },
    {
      id: 'window.sentences',
      title: 'window:toggleSentences',
      keys: ['Mod+B'],
      menu: ['view', 80],
      isEnabled,
      run: () => toggleSide('hasSentences'),
    },
    {
      id: 'window.inspector',
      title: 'window:toggleInspector',
      keys: ['Mod+Alt+B'],
      menu: ['view', 80],
      isEnabled,
      run: () => toggleSide('hasInspector'),
    },
    {
      id: 'window.panes',
      title: 'window:togglePanes',
      keys: ['Mod+J'],
      menu: ['view', 80],
      worksWhileTyping: true,
      isEnabled,
      run: () => (useLayout.getState().paneId ? showPane(null) : stepPane(1)),
    },
    {
      id: 'window.nextPane',
      title: 'window:nextPane',
      keys: ['Alt+PageDown'],
      worksWhileTyping: true,
      run: () => stepPane(1),
    },
    {
      id: 'window.previousPane',
      title: 'window:previousPane',
      keys: ['Alt+PageUp'],
      worksWhileTyping: true,
      run: () => stepPane(-1),
    },
    {
      id: 'window.nextRegion',
      title: 'window:nextRegion',
      keys: ['F6'],
      worksWhileTyping: true,
      run: () => stepRegion(1),
    },
    {
      id: 'window.previousRegion',
      title: 'window:previousRegion',
      keys: ['Shift+F6'],
      worksWhileTyping: true,
      run: () => stepRegion(-1),
    },
    {
      id: 'window.focusTree',
      title: 'window:focusTree',
      keys: ['Escape'],
      worksWhileTyping: true,
      run: () => focusRegion('tree'),
    },
  ],
  start: () => {
    showPane(getSetting(PANE));
    useLayout.subscribe(({ paneId }, before) => {
      if (paneId !== before.paneId) setSetting(PANE, paneId);
    });
  },
};

export default feature;
