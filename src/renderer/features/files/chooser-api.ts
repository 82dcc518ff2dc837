import type { chooserService } from '#main/browser/contract.js';
import { remote } from '#renderer/shell/remote.js';

/** Answers only in the browser host. */
export const chooser = remote<typeof chooserService>('chooser');
