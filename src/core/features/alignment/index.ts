export { findCorrections, moveBoundary } from './boundary.js';
export { evidence, FIT, type Scored, sentenceFit, wordFit } from './fit.js';
export { importTimes } from './import-times.js';
export { checkPronunciation, type Lexicon, lexiconKey, readLexicon } from './lexicon.js';
export { Pronouncer } from './pronouncer.js';
export {
  type AlignedWord,
  alignedWords,
  type AlignmentRecord,
  applyAlignment,
  correctedMs,
  EMPTY_RECORD,
  phonesOfSentence,
  type SentenceAlignment,
  withAlignment,
  withPunctuation,
} from './record.js';
export { judgeAlignment, type Verdict, worstFirst } from './review.js';
export { LONGEST_CLIP_MS, MEDIA_FOLDER } from './settings.js';
