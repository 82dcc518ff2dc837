export { Differences } from './Differences.js';
