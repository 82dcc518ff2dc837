export type { Choice } from './picker/question.js';
export { headsIn, idsOf, metadataKeys, valuesFor } from './picker/values.js';
export { showRows } from './settings.js';
export { TreeCanvas } from './TreeCanvas.js';
