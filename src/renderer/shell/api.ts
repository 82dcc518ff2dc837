import type { desktopService } from '#main/desktop/contract.js';
import type {
  documentsService,
  editingService,
  noticesService,
  sentencesService,
  settingsService,
} from '#main/workbench/protocol.js';
import { remote } from './remote.js';

/** The services that the shell is built on. `desktop` answers only in the desktop host. */
export const api = {
  desktop: remote<typeof desktopService>('desktop'),
  documents: remote<typeof documentsService>('documents'),
  editing: remote<typeof editingService>('editing'),
  notices: remote<typeof noticesService>('notices'),
  sentences: remote<typeof sentencesService>('sentences'),
  settings: remote<typeof settingsService>('settings'),
};
