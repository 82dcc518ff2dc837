import { type Message, message } from '#core/common';
import type { Query } from './query.js';
import { explainSequence } from './sequence/explain.js';
import { explainRequest } from './tree/explain.js';
import { Wording } from './wording.js';

/** A query in plain words. `say` puts each phrase into the reader's language. */
export function explainQuery(query: Query, say = ({ text }: Message): string => text): string {
  const wording = new Wording(say);
  if (query.kind === 'sequence')
    return `${explainSequence(wording, query.tokens).replace(/^./, (first) => first.toUpperCase())}.`;
  const text = explainRequest(wording, query.request);
  return query.isEnhanced ? `${text} ${say(message('The enhanced graph is included.'))}` : text;
}
