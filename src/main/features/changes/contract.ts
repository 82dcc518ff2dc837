export type { default as changesService, ListedConflict, UnsavedChange } from './service.js';
