import { doubleSpacedFormat } from './conllu/double-spaced.js';
import { conlluFormat } from './conllu/format.js';
import { conllxFormat } from './conllx/format.js';

/** How much of a text's beginning its format is told from. */
export const SAMPLE_CHARACTERS = 1 << 16;

/** The commonest case of `detectFormat`, for callers that would rather not load every format. */
export function isConllu(sample: string): boolean {
  return (
    conlluFormat.detect(sample) && ![doubleSpacedFormat, conllxFormat].some(({ detect }) => detect?.(sample))
  );
}
