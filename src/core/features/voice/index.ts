export { faultOfPhrase, faultOfPronunciation, readPhonetic } from './check-wordings.js';
export { Dialogue, type Reply, type Turn } from './dialogue.js';
export { type Expansion, oneOf, optional, repeat, seldom, sequence, words } from './grammar/expansion.js';
export { writeJsgf } from './grammar/jsgf.js';
export { matchWords } from './grammar/match.js';
export { buildNetwork } from './grammar/network.js';
export { heardWord, literalWord, readTyped, type SaidWord, textOf, wordKey } from './grammar/said.js';
export { helpFor } from './help.js';
export { type Fit, fitOf, type Hearing, isNumber, judgeCommand, type Lead, type Verdict } from './judge.js';
export { formatOrders, isEdit, type Order, type Request, wordsNamedBy } from './orders.js';
export { Repertoire } from './repertoire.js';
export {
  CUSTOM_WORDINGS,
  type CustomWordings,
  type Scene,
  SENSITIVITIES,
  type Sensitivity,
  VOICE_LANGUAGE,
  VOICE_SENSITIVITY,
  VOICE_WORDINGS,
} from './scene.js';
export { Hypothesis } from './second-look.js';
export { findSound, frameSound, isMuted, meterLevel } from './signal.js';
export type { Meaning } from './slots/slot.js';
export { type SpokenCommands, understandSpeech } from './understand.js';
export { countUsage, NO_USAGE, type Usage, USAGE_FIELDS } from './usage.js';
export { type Circumstance, CIRCUMSTANCES } from './wording/phrases.js';
export { NOUNS_ONLY, TERM_PRONUNCIATIONS } from './wording/pronunciations.js';
