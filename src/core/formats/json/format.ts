import { Treebank } from '#core/conllu';
import { looksEnriched, parseEnriched } from '../enriched/check.js';
import { enrichedToSentences } from '../enriched/to-sentences.js';
import type { Format, Import } from '../format.js';
import { readJson } from './read.js';
import { writeJson } from './write.js';

function readEnriched(text: string): Import {
  const document = parseEnriched(text);
  const dropped = (['expressions', 'chunks'] as const).filter((part) => document[part]?.length);
  return { output: Treebank.of(enrichedToSentences(document)), dropped: [...dropped, 'spans'], notes: [] };
}

export const jsonFormat: Format = {
  name: 'json',
  label: 'JSON',
  extensions: ['json'],
  detect: (sample) => /^(?:\{\s*["}]|\[[\s[]*[{"\]])/.test(sample.trimStart()),
  read: (text) => (looksEnriched(text) ? readEnriched(text) : readJson(text)),
  write: (treebank) => ({ output: writeJson(treebank), dropped: [], notes: [] }),
};
