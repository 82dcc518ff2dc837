import { BrowserWindow, nativeTheme, type Rectangle, screen } from 'electron';
import { z } from 'zod';
import { defineSetting, message } from '#core/common';
import { installedPath } from '#main/files/installation.js';
import type { Workbench } from '#main/workbench/workbench.js';
import { CHANNELS } from './channels.js';
import { PAGE_URL } from './page.js';

const PLACEMENT = defineSetting(
  'desktop.placement',
  z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), isMaximized: z.boolean() }).nullable(),
  null,
);
const FIRST_SIZE = { width: 1440, height: 900 };
/** A page that crashes again this soon is left down, or it would reload for ever. */
const CRASH_LOOP_MS = 3000;

function isOnAScreen(bounds: Rectangle): boolean {
  const area = screen.getDisplayMatching(bounds).workArea;
  const overlaps = (start: 'x' | 'y', size: 'width' | 'height'): boolean =>
    bounds[start] < area[start] + area[size] && area[start] < bounds[start] + bounds[size];
  return overlaps('x', 'width') && overlaps('y', 'height');
}

export function createWindow(workbench: Workbench): BrowserWindow {
  const placement = workbench.settings.read(PLACEMENT);
  const window = new BrowserWindow({
    ...(placement && isOnAScreen(placement) ? placement : FIRST_SIZE),
    minWidth: 900,
    minHeight: 560,
    title: 'Espalier',
    icon: installedPath('resources', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#181b1a' : '#f5f5f1',
    webPreferences: {
      preload: installedPath('out', 'preload', 'index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (placement?.isMaximized) window.maximize();
  const { webContents } = window;

  const unsubscribe = workbench.onEvent((name, payload) => {
    if (!webContents.isCrashed()) webContents.send(CHANNELS.event, name, payload);
  });
  window.on('close', () => {
    unsubscribe();
    workbench.settings.write(PLACEMENT, { ...window.getNormalBounds(), isMaximized: window.isMaximized() });
  });

  let crashedMs = -Infinity;
  webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit' || performance.now() - crashedMs < CRASH_LOOP_MS) return;
    crashedMs = performance.now();
    workbench.notices.post(message('The window crashed and was restored. Every edit has been kept.'));
    setImmediate(() => webContents.reload());
  });

  window.loadURL(PAGE_URL).catch(workbench.notices.postError);
  return window;
}
