export { viewOf } from './bytes.js';
export { getOrAdd, groupBy } from './collections.js';
export { Emitter } from './emitter.js';
export { type JsonPath, lineFinder, parseJson } from './json-lines.js';
export {
  causeOf,
  fillTemplate,
  type Message,
  message,
  type MessageValues,
  type Refusal,
  refuse,
  UserError,
} from './message.js';
export { droppedNotes, Notes } from './notes.js';
export { clamp, sum, sumBy } from './numbers.js';
export { Random } from './random.js';
export { defineSetting, readSetting, type Setting, type SettingValues } from './setting.js';
