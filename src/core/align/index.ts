export { readEaf } from '../formats/eaf/read.js';
export { readTextGrid } from '../formats/textgrid/read.js';
export { writeTextGrid } from '../formats/textgrid/write.js';
export type { Interval as TierInterval, Tier } from './tiers/tier.js';
export { sentenceSpan as sentenceTimes, setTimes as setWordTimes, wordSpan as wordTimes } from './times.js';
export type { TimeSpan } from './times.js';
