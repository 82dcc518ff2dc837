import type chooserService from '../../main/browser/chooser-service.js';
import { remote } from '../shell/remote.js';

/** Answers only in the browser host. */
export const chooser = remote<typeof chooserService>('chooser');
