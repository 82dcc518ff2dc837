export { acceptingCommands } from './accept.js';
export { loadEnglishRules } from './english/load.js';
export {
  type Annotator,
  type DraftWord,
  type SuggestedField,
  type WordFields,
  wordFields,
} from './fields.js';
export { type Example, exampleOf } from './learn/examples.js';
export { findLikelyErrors, trainModel } from './learn/learn.js';
export { type Dispute, findDisputes } from './learn/likely-errors.js';
export { fingerprintOf, readModel, writeModel } from './learn/model-file.js';
export { Model } from './learn/model.js';
export { type TrainingOptions, trainOnExamples } from './learn/train.js';
export { type PipelineOptions, runPipeline } from './pipeline/run.js';
export { titleList, type TitleSource, titleSpelling } from './pipeline/titles.js';
export { TITLE_LIST } from './settings.js';
export { annotateSentence, suggest, type Suggestion } from './suggest.js';
