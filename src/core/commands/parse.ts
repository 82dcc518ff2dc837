import { type Refusal, refuse } from '#core/common';
import type { Command } from './command.js';
import { matchTerms } from './match.js';
import { COMMAND_KINDS, usageOf } from './syntax.js';
import { readTerms, type Term } from './terms.js';

/** Reads commands that are separated by `;` or by line ends. */
export function parseCommands(text: string): { ok: true; commands: Command[] } | Refusal {
  const commands: Command[] = [];
  for (const terms of readTerms(text)) {
    if (terms.length === 0) continue;
    const result = parseTerms(terms, text.slice(terms[0]?.start, terms.at(-1)?.end));
    if (!result.ok) return result;
    commands.push(result.command);
  }
  return { ok: true, commands };
}

function parseTerms(terms: readonly Term[], source: string): { ok: true; command: Command } | Refusal {
  if (terms.some((term) => !term.isClosed)) {
    return refuse('A quotation mark is not closed: {{source}}', { source });
  }
  const { kind, values, length, isComplete } = COMMAND_KINDS.map((each) => matchTerms(each, terms)).reduce(
    (best, match) => (match.length > best.length ? match : best),
  );
  const found = terms[length]?.text;
  if (found === undefined && isComplete) return { ok: true, command: { kind, ...values } as Command };

  const usage = usageOf(kind);
  if (found === undefined) return refuse('"{{source}}" is not complete. Write: {{usage}}', { source, usage });
  if (length === 0) return refuse('There is no command "{{found}}".', { found });
  return refuse('"{{found}}" is out of place in "{{source}}". Write: {{usage}}', { found, source, usage });
}
