import type { Command } from './command.js';
import { ID_PATTERN, type Part, type Slot, SYNTAX } from './syntax.js';
import { quote, quoteIfNeeded } from './terms.js';

type Value = string | number;
type Values = Readonly<Record<string, Value | readonly Value[] | null | undefined>>;

/** The canonical text of a command. `parseCommands` reads it back, whatever its values hold. */
export function formatCommand(command: Command): string {
  return SYNTAX[command.kind].flatMap((part) => formatPart(part, command)).join(' ');
}

/** Several commands as one text. */
export function formatCommands(commands: readonly Command[]): string {
  return commands.map(formatCommand).join('; ');
}

function formatPart(part: Part, values: Values): string[] {
  if (typeof part === 'string') return [part];
  if ('optional' in part) {
    const terms = part.optional.map((inner) => formatPart(inner, values));
    return terms.some((each) => each.length === 0) ? [] : terms.flat();
  }
  return [values[part.name] ?? []].flat().map((value) => formatValue(part, String(value), values));
}

function formatValue({ type }: Slot, text: string, values: Values): string {
  if (type === 'text') return quote(text);
  if (type === 'pair') {
    return `${quoteIfNeeded(text)}=${values.value ? quoteIfNeeded(String(values.value)) : ''}`;
  }
  const isName = type !== 'id' && type !== 'head' && type !== 'number' && type !== 'entity';
  return isName && ID_PATTERN.test(text) ? quote(text) : quoteIfNeeded(text);
}
