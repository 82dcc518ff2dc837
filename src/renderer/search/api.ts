import type search from '../../main/workbench/search/service.js';
import type usage from '../../main/workbench/usage/service.js';
import { remote } from '../shell/remote.js';

export const searchApi = remote<typeof search>('search');
export const usageApi = remote<typeof usage>('usage');
