export type { default as treeService } from './service.js';
