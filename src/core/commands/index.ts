export {
  type Command,
  type EditCommand,
  isEditCommand,
  type SessionCommand,
  type SpanCommand,
} from './command.js';
export { continuationOf, type Expectation } from './complete.js';
export { formatCommand, formatCommands } from './format.js';
export { parseCommands } from './parse.js';
export { planEdit, planReplacement } from './plan.js';
export { runCommands, type RunResult, textsOf } from './run.js';
export { COMMAND_KINDS, usageOf } from './syntax.js';
export { quote, quoteIfNeeded, readTerms } from './terms.js';
