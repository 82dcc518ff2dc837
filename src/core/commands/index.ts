export { type Command, type EditCommand, isEditCommand } from './command.js';
export type { SentenceCommand, SessionCommand } from './command.js';
export { formatCommand, formatCommands } from './format.js';
export { parseCommands } from './parse.js';
export { quote } from './terms.js';
export { runCommands, type RunResult } from './run.js';
