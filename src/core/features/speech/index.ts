export { bestPath, type Path } from './acoustic/best-path.js';
export { featuresOf, FRAME_MS, type MelSpectrogram } from './acoustic/features.js';
export { Likelihoods } from './acoustic/likelihoods.js';
export { AcousticModel } from './acoustic/model.js';
export { type Arc, END, type Network, START } from './acoustic/network.js';
export { GRAMMAR_WEIGHT, PhoneGraph } from './acoustic/phone-graph.js';
export type { Lexeme } from './acoustic/phone-node.js';
export { encodeWav } from './encode-wav.js';
export { spellNumber, spellOrdinal } from './numbers.js';
export {
  isSpeechLanguage,
  phonesOf,
  phonesOfIpa,
  type Pronunciation,
  readPronunciation,
  SPEECH_LANGUAGES,
  type SpeechLanguage,
} from './phones.js';
export { type Dictionary, inSequence, pronounce, type Pronounced } from './pronounce.js';
export { joinSamples, resample, Resampler, SPEECH_RATE_HZ } from './resample.js';
export { mayHoldSpeech, withAudibleSibilants } from './signal.js';
