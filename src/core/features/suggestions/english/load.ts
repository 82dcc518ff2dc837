import type { Annotator } from '../fields.js';
import type { Analyser } from '../pipeline/analyser.js';

/** The rules for English, which need no training. Their code and wink's model are loaded by the first call. */
export async function loadEnglishRules(): Promise<Analyser & Annotator> {
  const { EnglishRules } = await import('./rules.js');
  return new EnglishRules();
}
