export { loadAcousticModel } from './acoustic-model.js';
export { AUDIO_EXTENSIONS, readAudioFile, streamAudio } from './audio/audio-file.js';
export { checkSpeechModels } from './check-models.js';
export {
  type BeamWidth,
  type DecoderOptions,
  type HeardPhone,
  type HeardWord,
  SpeechDecoder,
} from './decoder.js';
export { SpeechEndpointer } from './endpointer.js';
