export type { Choice, Offer, Question, Subject } from './picker/question.js';
export { rank } from './picker/ranking.js';
export { ask } from './picker/session.js';
export { headsIn, idsOf, metadataKeys, valuesFor } from './picker/values.js';
export { showLayer } from './settings.js';
export { currentMarking, unmark, useMarking } from './spans/marking.js';
export { fitting, markSpanOn, spanAtCursor, spanRemoval, spanTerms } from './spans/span-edits.js';
export { TreeCanvas } from './TreeCanvas.js';
export { useOtherVersion } from './use-other-version.js';
