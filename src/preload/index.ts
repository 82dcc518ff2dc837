import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS } from '#main/desktop/channels.js';
import type { Bridge } from '#main/workbench/protocol.js';

const bridge: Bridge = {
  call: (method, args) => ipcRenderer.invoke(CHANNELS.call, method, args),
  onEvent: (listener) => {
    ipcRenderer.on(CHANNELS.event, (_, name: string, payload: unknown) => listener(name, payload));
  },
};
contextBridge.exposeInMainWorld('espalier', bridge);

/** Before Electron 29 there is no `webUtils`, and a file carries its path. */
function pathOf(file: File & { path?: string }): string {
  return file.path ?? webUtils.getPathForFile(file);
}

// Dropping a file grants access to it, so its path is taken here, from a real drop, and never from the page.
window.addEventListener('drop', (event) => {
  if (!event.isTrusted || event.defaultPrevented) return;
  const paths = [...(event.dataTransfer?.files ?? [])].map(pathOf).filter(Boolean);
  if (paths.length > 0) ipcRenderer.send(CHANNELS.drop, paths);
});
