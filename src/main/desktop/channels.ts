/** The IPC channels between the preload and the desktop host. */
export const CHANNELS = { call: 'workbench:call', event: 'workbench:event', drop: 'workbench:drop' } as const;
