import type { layersService } from '#main/features/layers/contract.js';
import { remote } from '#renderer/shell/remote.js';

export const layers = remote<typeof layersService>('layers');
