import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import type { Setting } from '#core/common';
import type { Feature } from '#renderer/shell/feature.js';

/** What the window's modules touch while they load. */
const BROWSER_GLOBALS = ['window', 'document', 'Audio', 'matchMedia', 'addEventListener', 'getComputedStyle'];

/** Stands for any object, function or class, and does nothing. */
const inert: object = new Proxy(function () {}, {
  get: (_, name) => (name === 'then' ? undefined : name === Symbol.toPrimitive ? () => '' : inert),
  apply: () => inert,
  construct: () => inert,
});

/** The settings, actions and panes that the source declares. Nothing is shown, and no host is started. */
export async function windowSurface(root: string) {
  const settings = new Map<string, Setting<unknown>>();
  vi.doMock('electron', () => ({ app: inert }));
  vi.doMock('#core/common/setting.js', async (importOriginal) => {
    const real = await importOriginal<typeof import('#core/common/setting.js')>();
    const defineSetting: typeof real.defineSetting = (name, schema, fallback) => {
      const setting = real.defineSetting(name, schema, fallback);
      settings.set(name, setting);
      return setting;
    };
    return { ...real, defineSetting };
  });
  for (const name of BROWSER_GLOBALS) vi.stubGlobal(name, inert);

  const features: Feature[] = [];
  for (const path of globSync('src/**/*.{ts,tsx}', { cwd: root }).map((file) => join(root, file))) {
    if (path.endsWith('feature.tsx')) features.push((await import(path)).default);
    else if (/= defineSetting\b/.test(readFileSync(path, 'utf8'))) await import(path);
  }
  vi.unstubAllGlobals();
  return {
    settings,
    actions: features.flatMap(({ actions = [] }) => actions),
    panes: features.flatMap(({ panes = [] }) => panes.map(({ id }) => id)),
  };
}
