import { join } from 'node:path';
import { app, BrowserWindow, dialog, nativeTheme } from 'electron';
import { z } from 'zod';
import { PATH_REQUEST, type PathRequest } from '#main/workbench/path-request.js';
import { defineService, method, type ServiceContext } from '#main/workbench/service.js';
import { installMenus, MENUS } from './menu.js';

async function askForPaths({
  kind,
  title,
  extensions,
  startFolder,
  name = '',
}: PathRequest): Promise<string[]> {
  const [window] = BrowserWindow.getAllWindows();
  if (!window) return [];
  const filters = extensions && [
    { name: extensions.join(', '), extensions },
    { name: '*', extensions: ['*'] },
  ];
  const options = { title, filters, defaultPath: startFolder ? join(startFolder, name) : name || undefined };
  if (kind === 'save') {
    const { filePath } = await dialog.showSaveDialog(window, {
      ...options,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return filePath ? [filePath] : [];
  }
  const properties = {
    file: ['openFile'],
    files: ['openFile', 'multiSelections'],
    folder: ['openDirectory', 'createDirectory'],
  } as const;
  return (await dialog.showOpenDialog(window, { ...options, properties: [...properties[kind]] })).filePaths;
}

export default defineService('desktop', ({ access, documents, emit }: ServiceContext<{ menu: string }>) => {
  documents.on('wanted', ({ link }) => {
    if (link.path) app.addRecentDocument(link.path);
  });
  return {
    choosePaths: method([PATH_REQUEST], async (request) =>
      (await askForPaths(request)).map((path) => access.grant(path)),
    ),
    setMenus: method([MENUS], (menus) => installMenus(menus, (id) => emit('menu', id))),
    setTheme: method(
      [z.enum(['system', 'light', 'dark'])],
      (theme) => void (nativeTheme.themeSource = theme),
    ),
  };
});
