export type { default as voiceService, Situation } from './service.js';
