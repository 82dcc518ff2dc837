export { type SpokenCommands, understandSpeech } from './understand.js';
