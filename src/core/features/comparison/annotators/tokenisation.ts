import type { Sentence } from '#core/model';
import type { WordTable } from './word-table.js';

const SENTENCE_BREAK = '‖';

/** How an annotation cuts its text: a multiword token is spelled `du=de+le`, and an empty node `[form]`. */
export function spellTokens(sentences: readonly Sentence[], withEmptyNodes: boolean): string[] {
  return sentences.flatMap(({ tokens, surfaceTokens }, index) => {
    const surface = new Set(surfaceTokens);
    const spelled = tokens.flatMap((token) => {
      if (token.kind === 'empty') return withEmptyNodes ? `[${token.form}]` : [];
      if (token.kind === 'word') return surface.has(token) ? token.form : [];
      return `${token.form}=${token.words.map(({ form }) => form).join('+')}`;
    });
    return index === 0 ? spelled : [SENTENCE_BREAK, ...spelled];
  });
}

/**
 * Which of the `eligible` annotations lends the majority its words: one that cuts the text as most do. Of equally
 * common cuts the nearest to all others wins. Then an enhanced graph does, with the most common empty nodes.
 */
export function chooseTokenisation(table: WordTable, eligible: readonly number[]): number {
  const { annotations, rows } = table;
  const cuts = annotations.map((sentences) => spellTokens(sentences, false).join('\t'));
  const graphs = annotations.map(
    (sentences) =>
      sentences.some(({ hasEnhancedGraph }) => hasEnhancedGraph) && spellTokens(sentences, true).join('\t'),
  );
  const merits = (at: number): number[] => [
    eligible.filter((other) => cuts[other] === cuts[at]).length,
    -rows.reduce((sum, row) => sum + row.filter((word) => !word !== !row[at]).length, 0),
    graphs.filter((graph) => graph && graph === graphs[at]).length,
  ];
  return bestBy(eligible, merits) ?? 0;
}

/** The item with the highest first merit, then the highest second, and so on. The earliest wins a tie. */
export function bestBy<Item>(items: Iterable<Item>, meritsOf: (item: Item) => number[]): Item | undefined {
  let best: { item: Item; merits: number[] } | undefined;
  for (const item of items) {
    const merits = meritsOf(item);
    const lead = merits.map((merit, at) => merit - (best?.merits[at] ?? -Infinity)).find((gap) => gap !== 0);
    if ((lead ?? 0) > 0) best = { item, merits };
  }
  return best?.item;
}
