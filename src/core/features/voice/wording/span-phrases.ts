import type { SpanKind } from '#core/layers';
import type { Phrase } from './phrases.js';
import { readWordings, type Wording } from './wording.js';

/** The types of CorefUD, the verbal categories of PARSEME, and the names of CoNLL-2003. */
export const USUAL_TYPE_NAMES: Readonly<Record<SpanKind, ReadonlyMap<string, Wording>>> = {
  mention: readWordings(`
    person: person / personne
    place: place / lieu
    organization: organization / organisation
    animal: animal
    plant: plant / plante
    object: object / objet
    substance: substance
    time: time / temps
    number: number / nombre
    abstract: abstract / abstrait
    event: event / événement
    other: other / autre
  `),
  expression: readWordings(`
    VID: [verbal] idiom|v. i. d. / idiome|locution verbale
    LVC.full: [full] light verb|l. v. c. full / verbe support
    LVC.cause: causative light verb|l. v. c. cause / verbe support causatif
    IRV: reflexive verb|i. r. v. / verbe pronominal
    VPC.full: [full] particle verb|v. p. c. full / verbe à particule
    VPC.semi: semi particle verb|v. p. c. semi / verbe à particule partiel
    MVC: multi verb|m. v. c. / verbes multiples
    IAV: adpositional verb|i. a. v. / verbe à préposition
  `),
  name: readWordings(`
    PER: person / personne
    LOC: location|place / lieu
    ORG: organization / organisation
    MISC: miscellaneous / divers
  `),
};

const NOUNS: Readonly<Record<SpanKind, Wording>> = {
  mention: { en: '[the] mention', fr: '[la] mention' },
  expression: { en: '[the] expression', fr: "l'expression|expression" },
  name: { en: '[the] name', fr: '[le] nom' },
};

type Row = readonly [run: string, en: string, fr: string];

/** The two ways to name the words of a span: one of them or the selection, and the first and the last. */
const EXTENTS: readonly Row[] = [
  ['{word}-{other}', '[from] {word} (to|through) {other}', '[de] {word} à {other}'],
  ['{word}', '{word?}', '{word?}'],
];

function editRows(kind: SpanKind): Row[] {
  const [en, fr] = [`(${NOUNS[kind].en})`, `(${NOUNS[kind].fr})`];
  const type = `{${kind}Type}`;
  const [asEn, asFr] =
    kind === 'mention' ? [`[as ${type}]`, `[comme ${type}]`] : [`as ${type}`, `comme ${type}`];
  return [
    ...EXTENTS.flatMap(([words, wordsEn, wordsFr]): Row[] => [
      [
        `mark ${kind} ${words} [as ${type}]`,
        `(mark|new) ${en} ${wordsEn} ${asEn}`,
        `(marquer|marque) ${fr} ${wordsFr} ${asFr}`,
      ],
      [
        `retype ${kind} ${words} as ${type}`,
        `(change|retype) ${en} ${wordsEn} (as|into|to) ${type}`,
        `(changer|change) ${fr} ${wordsFr} en ${type}`,
      ],
      [`unmark ${kind} ${words}`, `(remove|unmark) ${en} ${wordsEn}`, `(retirer|enlever) ${fr} ${wordsFr}`],
    ]),
    [
      `resize ${kind} {word} to {start}-{end}`,
      `resize ${en} {word?} from {start} (to|through) {end}`,
      `(ajuster|ajuste) ${fr} {word?} de {start} à {end}`,
    ],
  ];
}

/** What an entity may be called: by its number, or by a word of one of its mentions in the sentence. */
const ENTITIES: readonly Row[] = [
  ['{entity}', 'entity {entity}', "(l'entité|entité) {entity}"],
  ['{antecedent}', '[the] entity of {antecedent}', "(l'entité|entité) de {antecedent}"],
];

const OWN_ROWS: Readonly<Record<SpanKind, readonly Row[]>> = {
  mention: [
    ...EXTENTS.flatMap(([words, wordsEn, wordsFr]): Row[] => [
      ...ENTITIES.flatMap(([entity, en, fr]): Row[] => [
        [
          `mark mention ${words} of ${entity}`,
          `(mark|new) [the] mention ${wordsEn} of ${en}`,
          `(marquer|marque) [la] mention ${wordsFr} pour ${fr}`,
        ],
        [
          `refer ${words} to ${entity}`,
          `(link [the] mention|refer) ${wordsEn} to ${en}`,
          `(relier|relie) [la] mention ${wordsFr} à ${fr}`,
        ],
      ]),
      [
        `refer ${words} to new`,
        `(link [the] mention|refer) ${wordsEn} to [a] new entity`,
        `(relier|relie) [la] mention ${wordsFr} à une nouvelle entité`,
      ],
    ]),
    ['next mention', '[go to [the]] next mention', 'mention suivante'],
    ['previous mention', '[go to [the]] previous mention', 'mention précédente'],
  ],
  expression: [
    [
      'mark expression {word} {other} [{end}] as {expressionType}',
      '(mark|new) [the] expression {word} and {other} [and {end}] as {expressionType}',
      "(marquer|marque) (l'expression|expression) {word} et {other} [et {end}] comme {expressionType}",
    ],
  ],
  name: [],
};

/** What can be said of one kind of span, in a treebank that has it. */
export function spanPhrases(kind: SpanKind): Phrase[] {
  return [...editRows(kind), ...OWN_ROWS[kind]].map(([run, en, fr]) => ({
    group: 'spans',
    run,
    say: { en, fr },
  }));
}
