import { type Refusal, refuse } from '#core/common';
import type { Sentence } from '#core/model';
import { Dialogue } from './dialogue.js';
import { readTyped } from './grammar/said.js';
import { formatOrders } from './orders.js';
import { Repertoire } from './repertoire.js';
import { countUsage } from './usage.js';

export interface SpokenCommands {
  readonly ok: true;
  /** In the command language, joined by `; `. */
  readonly commands: string;
}

/** The commands that words such as "attach dog to barks as subject" stand for in a sentence. */
export function understandSpeech(
  text: string,
  sentence: Sentence,
  { language = 'en', selection = null }: { language?: 'en' | 'fr'; selection?: string | null } = {},
): SpokenCommands | Refusal {
  const custom = { phrases: [], pronunciations: [] };
  const repertoire = new Repertoire({
    language,
    sentence,
    usage: countUsage([sentence]),
    custom,
    circumstances: [],
    menu: [],
  });
  const reply = new Dialogue().respond({ said: readTyped(text), manner: 'typed', repertoire, selection });
  if ('orders' in reply) return { ok: true, commands: formatOrders(reply.orders) };
  if (reply.kind === 'refused') return { ok: false, reason: reply.reason };
  if (reply.kind !== 'choose') return refuse('“{{text}}” is no spoken command.', { text });
  return refuse('“{{form}}” may be word {{ids}}. Say its number.', {
    form: reply.form,
    ids: reply.ids.join(', '),
  });
}
