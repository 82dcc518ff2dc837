export type { Level, Severity } from './codes.js';
export type { Finding } from './finding.js';
export { type Project, readProject } from './project.js';
export type { ValidationOptions } from './rulebook.js';
export { UdLists } from './ud-lists.js';
export { type TreebankFinding, validateConllu } from './validator.js';
