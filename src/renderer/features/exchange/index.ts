export { describeDropped } from './dropped.js';
