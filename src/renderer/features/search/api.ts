import type { searchService, usageService } from '#main/features/search/contract.js';
import { remote } from '#renderer/shell/remote.js';

export const searchApi = remote<typeof searchService>('search');
export const usageApi = remote<typeof usageService>('usage');
