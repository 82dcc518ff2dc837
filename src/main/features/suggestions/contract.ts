export type { PlacedError } from './likely-errors.js';
export type { default as newTreebankService, NewTreebankRequest } from './new-treebank.service.js';
export type { default as suggestionsService, JobProgress } from './service.js';
export type { SourceState } from './sources.js';
export { checkTitleSource } from './title-sources.js';
