import { api } from '#renderer/shell/api.js';
import { t } from '#renderer/shell/i18n.js';
import { showError, showNotice } from '#renderer/shell/notices.js';
import { isDesktop } from '#renderer/shell/remote.js';
import { chooser } from './chooser-api.js';

/** What fits in one message to the server, with room to spare. */
const LARGEST_DROP_MB = 64;

async function openCopy(file: File): Promise<void> {
  if (file.size > LARGEST_DROP_MB * 2 ** 20) {
    showNotice({ text: t('files:dropTooLarge', { name: file.name, limit: LARGEST_DROP_MB }), tone: 'error' });
    return;
  }
  const path = await chooser.upload(file.name, new Uint8Array(await file.arrayBuffer()));
  await api.documents.open([path]);
  showNotice({ text: t('files:droppedCopy', { path }), tone: 'info' });
}

/** Opens files that are dropped on the window. On the desktop the preload has already passed them on. */
export function acceptDrops(): void {
  addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0 || event.defaultPrevented) return;
    event.preventDefault();
    if (!isDesktop) for (const file of files) openCopy(file).catch(showError);
  });
}
