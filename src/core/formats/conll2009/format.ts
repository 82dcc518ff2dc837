import { message } from '#core/common';
import { UNSET } from '#core/model';
import {
  areMostly,
  filledColumns,
  isHead,
  isNumber,
  readTable,
  refuseAs,
  sampleRows,
} from '../conllx/rows.js';
import type { Format } from '../format.js';

/** Where the columns stand that are each followed by a predicted twin, such as PLEMMA. */
const PAIRS = { LEMMA: 2, POS: 4, FEAT: 6, HEAD: 8, DEPREL: 10 };
/** FILLPRED and PRED come next, and then a column of arguments for each predicate. */
const FILLPRED = 12;
const FIRST_ARGUMENT = 14;

/** The Mate tools write -1 for a head that is not known. */
const known = (cell = UNSET): string => (cell === '-1' ? UNSET : cell);

const fits = (cells: readonly string[]): boolean =>
  cells.length >= FILLPRED - 1 && isNumber(cells[0]) && isHead(known(cells[8])) && isHead(known(cells[9]));

/** Without any head it is told from CoNLL-U with extra columns by its empty UPOS or twin lemmas. */
function detect(sample: string): boolean {
  const rows = sampleRows(sample);
  return (
    areMostly(rows, (cells) => fits(cells) && !isNumber(cells[6]) && !isNumber(cells[10])) &&
    !/^#\s*global\.columns/m.test(sample) &&
    rows.some(
      (cells) =>
        [cells[8], cells[9]].some((head = '') => /^-?\d+$/.test(head)) ||
        (cells.length >= FIRST_ARGUMENT && cells[3] !== UNSET && [cells[1], cells[2]].includes(cells[3])),
    )
  );
}

export const conll2009Format: Format = {
  name: 'conll2009',
  label: 'CoNLL-2009',
  extensions: ['conll09', 'conll2009'],
  detect,
  read(text) {
    const { rows, read } = readTable(text, fits, refuseAs('CoNLL-2009'));
    const isFilled = (place: number): boolean => rows.some((cells) => known(cells[place]) !== UNSET);
    const pairs = Object.entries(PAIRS).map(([name, gold]) => {
      const isPredicted = !isFilled(gold) && isFilled(gold + 1);
      const differs = (cells: readonly string[]): boolean =>
        ![UNSET, cells[gold]].includes(known(cells[gold + 1]));
      const isDropped = !isPredicted && rows.some(differs);
      return { twin: `P${name}`, place: gold + Number(isPredicted), isPredicted, isDropped };
    });
    const { output, notes } = read((cells) => {
      const [lemma, xpos, feats, head, deprel] = pairs.map(({ place }) => cells[place]);
      return [cells[0], cells[1], lemma, UNSET, xpos, feats, known(head), deprel, UNSET, UNSET];
    });

    const hasRoles = rows.some((cells) => cells.slice(FIRST_ARGUMENT).some((cell) => cell !== UNSET));
    const dropped = new Set([
      ...pairs.flatMap(({ twin, isDropped }) => (isDropped ? twin : [])),
      ...filledColumns(rows, { [FILLPRED]: 'predicates', [FILLPRED + 1]: 'predicates' }),
      ...(hasRoles ? ['semantic roles'] : []),
    ]);
    const columns = pairs.flatMap(({ twin, isPredicted }) => (isPredicted ? twin : [])).join(', ');
    const taken = message('Predicted columns were read where the others are empty: {{columns}}.', {
      columns,
    });
    return { output, dropped: [...dropped], notes: columns ? [taken, ...notes] : notes };
  },
};
