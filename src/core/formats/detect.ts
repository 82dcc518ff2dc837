import { conll2009Format } from './conll2009/format.js';
import { doubleSpacedFormat } from './conllu/double-spaced.js';
import { conlluFormat } from './conllu/format.js';
import { conllxFormat } from './conllx/format.js';
import { corenlpFormat } from './corenlp/format.js';

/** How much of a text's beginning its format is told from. */
export const SAMPLE_CHARACTERS = 1 << 16;

/** The formats whose rows could pass for those of CoNLL-U, and so are tried before it. */
export const CONLLU_LOOKALIKES = [doubleSpacedFormat, conllxFormat, conll2009Format, corenlpFormat];

/** What begins a file that says itself what it is, whatever it goes on to quote. */
const OTHER_START = /^\s*"?(?:<[?!\p{L}]|[{[\\@]|#FORMAT=|---|# (?:de\.tudarmstadt|webanno)\.)/u;

/** The commonest case of `detectFormat`, for callers that would rather not load every format. */
export function isConllu(sample: string): boolean {
  return (
    !OTHER_START.test(sample) &&
    conlluFormat.detect(sample) &&
    !CONLLU_LOOKALIKES.some(({ detect }) => detect?.(sample))
  );
}
