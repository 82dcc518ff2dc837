import type { PanelProps } from 'react-resizable-panels';
import { z } from 'zod';
import { defineSetting } from '#core/common';
import { getSetting, setSetting } from '#renderer/shell/settings.js';

export const SIDES = defineSetting(
  'window.sides',
  z.object({ hasSentences: z.boolean(), hasInspector: z.boolean() }),
  {
    hasSentences: true,
    hasInspector: true,
  },
);

const SIZES_PX = defineSetting('window.sizesPx', z.record(z.string(), z.number()), {});
const SETTLE_MS = 400;
const timers = new Map<string, ReturnType<typeof setTimeout>>();

/** The props by which a panel has the size that it had last time. */
export function remembered(name: string, firstPx: number): Pick<PanelProps, 'defaultSize' | 'onResize'> {
  return {
    defaultSize: getSetting(SIZES_PX)[name] ?? firstPx,
    onResize: ({ inPixels }, _id, previous) => {
      clearTimeout(timers.get(name));
      const store = (): void =>
        setSetting(SIZES_PX, { ...getSetting(SIZES_PX), [name]: Math.round(inPixels) });
      if (previous && inPixels > 0) timers.set(name, setTimeout(store, SETTLE_MS));
    },
  };
}
