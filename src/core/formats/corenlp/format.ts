import { UNIVERSAL_TAGS, UNSET } from '#core/model';
import { areMostly, isHead, isNumber, readTable, refuseAs, sampleRows } from '../conllx/rows.js';
import type { Format } from '../format.js';

/** The tag of a word that is in no named entity. */
const OUTSIDE = 'O';

const fits = (cells: readonly string[]): boolean =>
  cells.length === 7 && isNumber(cells[0]) && isHead(cells[5]);

/** Other tables of seven columns have a second part of speech, or features, where this has a named entity. */
function detect(sample: string): boolean {
  const rows = sampleRows(sample);
  return (
    sample.includes('\t') &&
    rows.some((cells) => cells[4] === OUTSIDE || cells[4] === UNSET) &&
    areMostly(rows, (cells) => fits(cells) && /^[A-Z_-]+$/.test(cells[4] ?? '') && !isNumber(cells[6]))
  );
}

/** What Stanford CoreNLP writes as `conll`: index, word, lemma, part of speech, named entity, head and relation. */
export const corenlpFormat: Format = {
  name: 'corenlp',
  label: 'CoreNLP',
  extensions: [],
  detect,
  read(text) {
    const { rows, read } = readTable(text, fits, refuseAs('CoreNLP'));
    const isUniversal = rows.every((cells) => UNIVERSAL_TAGS.includes(cells[3] ?? ''));
    return read(([id, form, lemma, tag, entity, head, deprel]) => {
      const misc = entity === OUTSIDE || entity === UNSET ? UNSET : `NER=${entity}`;
      return [
        id,
        form,
        lemma,
        ...(isUniversal ? [tag, UNSET] : [UNSET, tag]),
        UNSET,
        head,
        deprel,
        UNSET,
        misc,
      ];
    });
  },
};
