export { compareWithCommit } from './actions.js';
