import { join, resolve } from 'node:path';
import { app, dialog, ipcMain, Menu } from 'electron';
import { z } from 'zod';
import { causeOf, Emitter } from '#core/common';
import { homeFolder } from '#main/files/installation.js';
import { FEATURE_SERVICES } from '#main/services.js';
import { Workbench } from '#main/workbench/workbench.js';
import { CHANNELS } from './channels.js';
import desktopService from './desktop-service.js';
import { isOwnPage, registerPageScheme, servePage } from './page.js';
import { createWindow } from './window.js';

const PATHS = z.array(z.string()).catch([]);

/** The paths on the command line. Under a bare Electron, the first that is no flag is this app. */
function namedPaths(): string[] {
  const args = process.argv.slice(1).filter((arg, at, all) => !arg.startsWith('-') && all[at - 1] !== '-r');
  return args.slice(process.defaultApp ? 1 : 0).map((path) => resolve(path));
}

function run(paths: string[]): void {
  // macOS hands over files before the app is ready, so they wait in `paths`.
  const requests = new Emitter<{ open: null }>();
  const request = (more: string[]): void => {
    paths.push(...more);
    requests.emit('open', null);
  };
  app.on('second-instance', (_event, _argv, _folder, data) => request(PATHS.parse(data)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    request([path]);
  });
  ipcMain.on(CHANNELS.drop, ({ senderFrame }, dropped) => {
    if (isOwnPage(senderFrame?.url)) request(PATHS.parse(dropped));
  });
  app.on('window-all-closed', () => app.quit());
  registerPageScheme();
  Menu.setApplicationMenu(null);

  app
    .whenReady()
    .then(() => {
      const workbench = startWorkbench();
      servePage();
      const window = createWindow(workbench);
      const open = (): void => void workbench.open(paths.splice(0)).catch(workbench.notices.postError);
      open();
      requests.on('open', () => {
        open();
        if (window.isMinimized()) window.restore();
        window.focus();
      });
    })
    .catch((error: unknown) => {
      dialog.showErrorBox('Espalier', causeOf(error));
      app.quit();
    });
}

function startWorkbench(): Workbench {
  const workbench = new Workbench(homeFolder(), [...FEATURE_SERVICES, desktopService]);
  process.on('unhandledRejection', workbench.notices.postError);
  ipcMain.handle(CHANNELS.call, ({ senderFrame }, name: unknown, args: unknown) => {
    if (!isOwnPage(senderFrame?.url)) throw new Error('Only the workbench’s own page may call it.');
    return workbench.call(name, args);
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void workbench.close().finally(() => app.exit());
  });
  return workbench;
}

app.setPath('userData', join(homeFolder(), 'window'));
const paths = namedPaths();
if (app.requestSingleInstanceLock(paths)) run(paths);
else app.quit();
