export * from './formats/index.js';
export { type Message, type Refusal, UserError } from './message.js';
export * from './model/index.js';
