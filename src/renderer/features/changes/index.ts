export { Differences } from './Differences.js';
export { goToFirstConflict } from './settling.js';
