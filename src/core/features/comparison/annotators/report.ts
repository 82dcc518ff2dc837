import { formatTable, percentOrBlank } from '../table.js';
import { LABELLING_NAMES } from '../tally.js';
import type { AnnotatorsComparison, Disagreement } from './compare-annotators.js';

const coefficient = (value: number | null): string => value?.toFixed(4) ?? '';

/** Who has done how much, the agreement of all and of each two, and how the votes went. */
export function formatAnnotators(comparison: AnnotatorsComparison): string {
  const { annotators, overall, pairs, disagreements, sentences, unsharedSentences } = comparison;
  const pairName = ({ first, second }: (typeof pairs)[number]): string => `${first} / ${second}`;
  const countOf = (wanted: Disagreement['standing']): string =>
    `${disagreements.filter(({ standing }) => standing === wanted).length}`;
  const tables = [
    [
      ['Annotator', 'Sentences'],
      ...annotators.map(({ name, sentences }) => [name, `${sentences}`]),
      ['Two or more', `${sentences - unsharedSentences}`],
      ['Only one', `${unsharedSentences}`],
    ],
    [
      ['Over all', 'Words', 'Observed', 'Alpha', 'By all', 'Fleiss'],
      ...Object.entries(overall).map(([name, { words, observed, alpha, completeWords, kappa }]) => [
        name,
        `${words}`,
        percentOrBlank(observed),
        coefficient(alpha),
        `${completeWords}`,
        coefficient(kappa),
      ]),
    ],
    [
      ['Observed', 'Words', 'UPOS', 'XPOS', 'FEATS', 'DEPREL', 'UDEPREL', 'UAS', 'LAS'],
      ...pairs.map((pair) => [
        pairName(pair),
        `${pair.scores.Words.correct}`,
        ...Object.values(pair.agreement).map(({ observed }) => percentOrBlank(observed)),
      ]),
    ],
    [
      ['Kappa', ...LABELLING_NAMES],
      ...pairs.map((pair) => [
        pairName(pair),
        ...LABELLING_NAMES.map((name) => coefficient(pair.agreement[name].kappa)),
      ]),
    ],
    [
      ['Decided by', 'Places'],
      ['Majority', countOf('majority')],
      ['Tie', countOf('tie')],
      ['Minority', countOf('minority')],
    ],
  ];
  return tables.map(formatTable).join('\n');
}

/** One line of tab-separated cells for each place, with a last cell for each value that someone chose. */
export function formatDisagreements({ disagreements }: AnnotatorsComparison): string {
  const rows = disagreements.map(({ sentence, sentenceId, word, form, aspect, chosen, standing, votes }) => [
    sentenceId ?? `${sentence + 1}`,
    word ?? '',
    form ?? '',
    aspect,
    chosen,
    standing,
    ...votes.map(({ value, annotators }) => `${value} (${annotators.join(', ')})`),
  ]);
  return [['sentence', 'word', 'form', 'field', 'chosen', 'standing', 'votes'], ...rows]
    .map((cells) => `${cells.map((cell) => cell.replaceAll('\t', ' ')).join('\t')}\n`)
    .join('');
}
