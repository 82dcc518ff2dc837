export type { default as teamService, TeamTask } from './service.js';
export type { ChangedFile, Standing } from './standing.js';
