import { DEFAULT_ROWS, type FigureOptions } from '#core/layout';
import type { Sentence } from '#core/model';
import { Losses } from './losses.js';

/** The annotation that a figure of these sentences does not show. */
export function leftOutOfFigure(sentences: Iterable<Sentence>, options: FigureOptions): string[] {
  const { rows = DEFAULT_ROWS, enhanced } = options;
  const fields = (['lemma', 'upos', 'xpos', 'feats'] as const).filter((field) => rows.includes(field));
  const deps = enhanced === 'none' ? [] : (['deps'] as const);
  const losses = new Losses(['head', 'deprel', 'multiword tokens', 'empty nodes', ...fields, ...deps]);
  for (const sentence of sentences) losses.inspect(sentence);
  return losses.dropped;
}
