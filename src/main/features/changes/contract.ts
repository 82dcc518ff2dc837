export type { default as changesService, UnsavedChange } from './service.js';
