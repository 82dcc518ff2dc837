export { useFindings } from './hooks.js';
export { useProblems } from './state.js';
