export type { default as validationService } from './service.js';
export type { Overview, Standard } from './worker/background-validator.js';
export type { Problem } from './worker/problem-list.js';
