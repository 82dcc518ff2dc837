export type { ImportPreview, Preview } from './jobs.js';
export type { ImportRequest } from './requests.js';
export type { default as exchangeService, FormatChoice } from './service.js';
