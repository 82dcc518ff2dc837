export type { Side } from './adjudication.js';
export type { PassagePlace } from './comparison.worker.js';
export type { default as comparisonService, Session } from './service.js';
export type { PassageRow, PassageView, Totals } from './views.js';
