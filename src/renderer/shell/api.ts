import type desktop from '../../main/desktop/desktop-service.js';
import type documents from '../../main/workbench/documents/service.js';
import type editing from '../../main/workbench/editing/service.js';
import type notices from '../../main/workbench/notices/service.js';
import type sentences from '../../main/workbench/sentences/service.js';
import type settings from '../../main/workbench/settings/service.js';
import type tracking from '../../main/workbench/tracking/service.js';
import { remote } from './remote.js';

/** The services that the shell is built on. `desktop` answers only in the desktop host. */
export const api = {
  desktop: remote<typeof desktop>('desktop'),
  documents: remote<typeof documents>('documents'),
  editing: remote<typeof editing>('editing'),
  notices: remote<typeof notices>('notices'),
  sentences: remote<typeof sentences>('sentences'),
  settings: remote<typeof settings>('settings'),
  tracking: remote<typeof tracking>('tracking'),
};
