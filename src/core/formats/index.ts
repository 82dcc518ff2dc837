export { bracketsFormat } from './brackets/format.js';
export { noteUndeclared } from './brat/config.js';
export { type BratImport, type BratImportOptions, importBrat, openBrat } from './brat/read.js';
export { saveBrat } from './brat/save.js';
export type { BratDocument } from './brat/standoff.js';
export { describeConflicts } from './brat/three-way.js';
export { type BratExportOptions, exportBrat, METADATA_FILE } from './brat/write.js';
export { otherReadings } from './cg3/carried.js';
export { chooseReading, type Reading, readingsOf } from './cg3/choose.js';
export { cg3Format } from './cg3/format.js';
export { saveCg3Sentence } from './cg3/save.js';
export { isConllu, SAMPLE_CHARACTERS } from './detect.js';
export { eafFormat } from './eaf/format.js';
export { readEaf } from './eaf/read.js';
export {
  checkEnriched,
  type EnrichedProblem,
  looksEnriched,
  parseEnriched,
  soundDocument,
} from './enriched/check.js';
export {
  canonicalText,
  CHUNK_TYPES,
  ENRICHED_FORMAT,
  ENRICHED_VERSION,
  type EnrichedDocument,
  type EnrichedSentence,
  type EnrichedToken,
  EXPRESSION_KINDS,
  hasReached,
  type Stage,
  STAGES,
  writeEnriched,
} from './enriched/document.js';
export { enrichedToSentences } from './enriched/to-sentences.js';
export type { Conversion, Format, Import, ReadOptions, WriteOptions } from './format.js';
export { droppedTier } from './interlinear/ledger.js';
export { TIER_ROLES, type TierRole, type TierUse, writeRole } from './interlinear/roles.js';
export {
  checkIsPlainText,
  checkIsRead,
  detectFormat,
  exportText,
  formatNamed,
  FORMATS,
  importText,
  isPlainText,
} from './registry.js';
export { sdFormat } from './sd/format.js';
export { MARGIN_PX, writeSvg } from './svg/write.js';
export { textgridFormat } from './textgrid/format.js';
export { readTextGrid } from './textgrid/read.js';
export { writeTextGrid } from './textgrid/write.js';
export type { TierOptions } from './tiers/from-treebank.js';
export { matchTiers } from './tiers/match.js';
export type { Interval, Tier } from './tiers/tier.js';
export { tiersBesideTranscript } from './tiers/to-treebank.js';
export { EVENT, readTranscript } from './tiers/transcript.js';
export { isPunctuation, spelling, spokenGroups, type TimedUnit, timedUnits } from './tiers/units.js';
export { writeTikz } from './tikz/write.js';
