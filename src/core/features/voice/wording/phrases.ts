import type { Wording } from './wording.js';

export const PHRASE_GROUPS = [
  'tree',
  'fields',
  'tokens',
  'spans',
  'moving',
  'search',
  'answers',
  'window',
  'own',
] as const;

/** What must hold for a follow-up to be listened for. */
export const CIRCUMSTANCES = ['hits', 'confirming', 'choosing', 'asleep'] as const;
export type Circumstance = (typeof CIRCUMSTANCES)[number];

export interface Phrase {
  readonly group: (typeof PHRASE_GROUPS)[number];
  /** The commands or the request that it stands for. Slots are filled, and a bracket goes if its slot is empty. */
  readonly run: string;
  readonly say: Wording;
  readonly when?: readonly Circumstance[];
  /** It is a whole utterance, never one of several in a breath. */
  readonly isAlone?: boolean;
  /** How likely it is, against 1 for an everyday command. */
  readonly weight?: number;
}

const RARE = { weight: 1e-6 };

type Row = readonly [run: string, en: string, fr: string, rest?: Omit<Phrase, 'group' | 'run' | 'say'>];

function group(name: Phrase['group'], rows: readonly Row[]): Phrase[] {
  return rows.map(([run, en, fr, rest]) => ({ group: name, run, say: { en, fr }, ...rest }));
}

/** Said before a command, it makes that command take the place of the last. */
export const CORRECTION: Wording = { en: 'actually|correction|i mean', fr: 'en fait|correction|plutôt' };
export const AND_THEN: Wording = { en: 'and [then]|then', fr: 'et [puis]|puis' };

/** A word number alone. It selects the word, or answers the question which word was meant. */
export const BARE_NUMBER: Phrase = {
  group: 'moving',
  run: 'select {id}',
  say: { en: '{id}', fr: '{id}' },
  isAlone: true,
};

/** What can be said in any treebank. `{word?}` may be left out, and then means the selection. */
export const PHRASES: readonly Phrase[] = [
  ...group('tree', [
    [
      'attach {word} to {head} [as {relation}]',
      '(attach|connect) {word?} (to|under) {head} [as {relation}]',
      '(attacher|attache|rattacher) {word?} (à|sous) {head} [comme {relation}]',
    ],
    [
      'attach {word} to {head} as {relation}',
      'make {word} [the] {relation} of {head}',
      'mettre {word} comme {relation} de {head}',
      { weight: 1e-3 },
    ],
    [
      'root {word}',
      'make {word} [+the] root|[set] root [to] {word}',
      'racine {word}|mettre {word} à la racine',
    ],
    [
      'relation {word} {relation}',
      '(relation|label|relabel) {word?} [as] {relation}',
      'relation {word?} [comme] {relation}',
    ],
    ['detach {word}', 'detach {word}', '(détacher|détache) {word}'],
    [
      'link {word} to {head} as {relation}',
      'link {word} to {head} as {relation}',
      'lier {word} à {head} comme {relation}',
      RARE,
    ],
    ['unlink {word} from {head}', 'unlink {word} from {head}', 'délier {word} de {head}', RARE],
    ['empty after {word}', '[add|insert] empty [node] after {word}', 'nœud vide après {word}', RARE],
  ]),
  ...group('fields', [
    ['tag {word} {tag}', 'tag {word?} [+as] {tag}', '(étiqueter|étiquette|catégorie) {word?} [comme] {tag}'],
    ['feature {word} {feature}', '[set] feature {word?} {feature}', 'trait {word?} {feature}'],
    [
      'feature {word} {featureName}=',
      '(remove|clear) feature {word?} {featureName}',
      '(retirer|enlever) [le] trait {word?} {featureName}',
      RARE,
    ],
    ['form {word} {value}', '[set] form {word} {value}', 'forme {word} {value}'],
    ['lemma {word} {value}', '[set] lemma {word} {value}', 'lemme {word} {value}'],
    ['form {word} {letters}', 'spell [form] {word} {letters}', '(épeler|épelle) [forme] {word} {letters}'],
    ['lemma {word} {letters}', 'spell lemma {word} {letters}', '(épeler|épelle) lemme {word} {letters}'],
    ['xpos {word} {xpos}', '(fine tag|xpos|x pos) {word} [as] {xpos}', 'étiquette fine {word} {xpos}', RARE],
    ['misc {word} Gloss={value}', 'gloss {word} {value}', 'glose {word} {value}', RARE],
    [
      'misc {word} {miscKey}={text}',
      '(misc|miscellaneous) {word} {miscKey} {text}',
      '(divers|misc) {word} {miscKey} {text}',
      RARE,
    ],
    [
      'misc {word} {miscKey}=',
      '(remove|clear) misc {word} {miscKey}',
      '(retirer|enlever) divers {word} {miscKey}',
      RARE,
    ],
    [
      'misc {word} SpaceAfter=No',
      'no space after {word}|misc {word} space after no',
      "pas d'espace après {word}",
      RARE,
    ],
    ['misc {word} SpaceAfter=', 'put [a] space after {word}', 'mettre une espace après {word}', RARE],
    ['set {word} {column} "_"', 'clear {column} of {word}', 'vider {column} de {word}', RARE],
    [
      'meta {metaKey} {sentence}',
      '(meta|metadata) {metaKey} {sentence}',
      'métadonnée {metaKey} {sentence}',
      RARE,
    ],
    [
      'meta {metaKey} ""',
      '(remove|clear) (meta|metadata) {metaKey}',
      '(retirer|enlever) [la] métadonnée {metaKey}',
      RARE,
    ],
    [
      'comment {number} {sentence}',
      'comment {number} reads {sentence}',
      'commentaire {number} devient {sentence}',
      RARE,
    ],
  ]),
  ...group('tokens', [
    ['split {word} into {parts}', 'split {word} into {parts}', '(couper|scinder) {word} en {parts}', RARE],
    ['merge {word} {other}', 'merge {word} [and|with] {other}', 'fusionner {word} [et|avec] {other}', RARE],
    ['insert {text} {side} {word}', 'insert {text} {side} {word}', 'insérer {text} {side} {word}', RARE],
    ['delete {word}', 'delete {word}', '(supprimer|supprime) {word}'],
    ['expand {word} into {parts}', 'expand {word} into {parts}', 'développer {word} en {parts}', RARE],
    ['group {word}-{other}', 'group {word} [to|and|through] {other}', 'grouper {word} (à|et) {other}', RARE],
    [
      'ungroup {token}',
      'ungroup {token} [[to|and|through] {other}]',
      'dégrouper {token} [(à|et) {other}]',
      RARE,
    ],
    [
      'split sentence before {word}',
      'split [the] sentence before {word}',
      '(couper|scinder) la phrase avant {word}',
    ],
    [
      'join sentence',
      'join [[with] [the] next] (sentence|sentences)',
      'joindre (la phrase [suivante]|les phrases)',
    ],
    [
      'add sentence {sentence}',
      '(new|add|dictate) sentence {sentence}',
      '(nouvelle phrase|dicter) {sentence}',
      RARE,
    ],
    ['delete sentence', 'delete [this|the] sentence', '(supprimer|supprime) la phrase', RARE],
    ['renumber', 'renumber [the] words', 'renuméroter les mots', RARE],
  ]),
  BARE_NUMBER,
  ...group('moving', [
    ['select {word}', '(select|go to) {word}', '(sélectionner|sélectionne|aller à) {word}'],
    ['select {step}', '{step}', '{step}'],
    ['next', 'next sentence|next|go to [the] next sentence', 'phrase suivante|suivante'],
    ['previous', 'previous sentence|previous|go to [the] previous sentence', 'phrase précédente|précédente'],
    ['go to sentence {number}', 'go to sentence {number}', '(aller à la phrase|phrase numéro) {number}'],
    ['undo', 'undo that|undo|scratch that', '(annuler|annule) [ça]'],
    ['redo', 'redo that|redo', '(rétablir|rétablis) [ça]'],
    ['save', 'save [[the] file]', '(enregistrer|enregistre) [le fichier]', { weight: 1e-3 }],
  ]),
  ...group('search', [
    ['search {query}', '(search|find) [for] {query}', '(chercher|cherche|rechercher) {query}'],
    ['next hit', 'next (hit|match|result)', 'résultat suivant', { when: ['hits'] }],
    ['previous hit', 'previous (hit|match|result)', 'résultat précédent', { when: ['hits'] }],
  ]),
  ...group('answers', [
    [
      'amend',
      `(${CORRECTION.en}) [(make|change) (that|it) [to]] {amendment}`,
      `(${CORRECTION.fr}) [mets|mettre|c'est] {amendment}`,
    ],
    ['yes', 'yes [please]|confirm|do it', 'oui|confirmer', { when: ['confirming'], isAlone: true }],
    ['no', 'no|cancel|never mind', 'non|laisse tomber', { when: ['confirming', 'choosing'], isAlone: true }],
    ['choose {place}', '[the] {place} [one]', '[le|la] {place}', { when: ['choosing'], isAlone: true }],
  ]),
  ...group('window', [
    ['accept suggestion', 'accept (suggestion|that|this)', 'accepter la suggestion'],
    ['accept all suggestions', 'accept all [suggestions]', 'tout accepter'],
    ['menu {action}', 'menu {action}', 'menu {action}'],
    ['help', 'what can i say|voice help', 'que puis-je dire|aide vocale', { isAlone: true }],
    ['sleep', 'go to sleep|pause listening', 'mise en veille', { isAlone: true }],
    [
      'wake',
      'wake up|start listening',
      "réveille-toi|reprendre l'écoute",
      { when: ['asleep'], isAlone: true },
    ],
    ['stop listening', 'stop listening', "(arrêter|arrête) (l'écoute|d'écouter)"],
  ]),
];
