export type { default as searchService } from './service.js';
export { default as usageService } from './usage.service.js';
export type {
  Choice,
  ClusterSummary,
  HitRow,
  Preview,
  SearchRequest,
  SearchSummary,
} from './worker/protocol.js';
