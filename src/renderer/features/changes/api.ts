import type { changesService } from '#main/features/changes/contract.js';
import { remote } from '#renderer/shell/remote.js';

export const changesApi = remote<typeof changesService>('changes');
