export type { default as sourceService, StoredDraft } from './service.js';
