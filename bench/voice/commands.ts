// Things to say about a sentence, with the commands that they stand for. The names here are UD's own, and are
// kept apart from the product's table on purpose.
import { spellNumber } from '#core/features/speech';
import type { Sentence, Word } from '#core/model';

export interface Trial {
  kind: string;
  say: string;
  expected: string;
}

const table = (text: string) => Object.fromEntries(text.split(/,\s+/).map((entry) => entry.split('=')));

const RELATIONS = table(`acl=adnominal clause, advcl=adverbial clause, advmod=adverbial modifier,
  amod=adjectival modifier, appos=apposition, aux=auxiliary, case=case, cc=coordinating conjunction,
  ccomp=clausal complement, clf=classifier, compound=compound, conj=conjunct, cop=copula, csubj=clausal subject,
  dep=unspecified dependency, det=determiner, discourse=discourse, dislocated=dislocated, expl=expletive, fixed=fixed,
  flat=flat, goeswith=goes with, iobj=indirect object, list=list, mark=marker, nmod=nominal modifier, nsubj=subject,
  nummod=numeric modifier, obj=object, obl=oblique, orphan=orphan, parataxis=parataxis, punct=punctuation,
  reparandum=reparandum, vocative=vocative, xcomp=open clausal complement, nmod:poss=possessive,
  acl:relcl=relative clause, nsubj:pass=passive subject, aux:pass=passive auxiliary`);
const TAGS = table(`ADJ=adjective, ADP=adposition, ADV=adverb, AUX=auxiliary, CCONJ=coordinating conjunction,
  DET=determiner, INTJ=interjection, NOUN=noun, NUM=numeral, PART=particle, PRON=pronoun, PROPN=proper noun,
  PUNCT=punctuation, SCONJ=subordinating conjunction, SYM=symbol, VERB=verb, X=other`);
const FEATURES = table(`number plural=Number:Plur, number singular=Number:Sing, tense past=Tense:Past,
  tense present=Tense:Pres, mood indicative=Mood:Ind, person third=Person:3, case accusative=Case:Acc,
  degree comparative=Degree:Cmp, verb form participle=VerbForm:Part, gender feminine=Gender:Fem`);
const PLAIN =
  table(`next sentence=next, previous sentence=previous, undo that=undo, redo that=redo, undo=undo,
  save the file=save, search adjective noun=search ADJ+NOUN, search verb pronoun=search VERB+PRON,
  stop listening=stop listening, join sentence=join sentence`);
const NATO =
  `alpha bravo charlie delta echo foxtrot golf hotel india juliet kilo lima mike november oscar papa quebec
  romeo sierra tango uniform victor whiskey x-ray yankee zulu`.split(/\s+/);
const NUMBER_WORDS = new Set(Array.from({ length: 100 }, (_, value) => spellNumber(value, 'en')[0]));
/** No listener can tell whether these are forms or numbers. */
const HOMOPHONES = ['won', 'to', 'too', 'for', 'ate'];

/** It draws the trials, which must stay the same from release to release whatever generator the product has. */
export function seededRandom(seed: number): () => number {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** Fourteen trials. Half of the heads and labels are the sentence's own, and half are drawn at random. */
export function trialsFor(sentence: Sentence, others: string[], random: () => number): Trial[] {
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const { words } = sentence;
  const number = (word: Word) => spellNumber(Number(word.id), 'en').join(' ');
  const lower = (word: Word) => word.form.toLowerCase();
  const isNameable = (word: Word) =>
    /^[a-z]{2,}$/.test(lower(word)) &&
    !NUMBER_WORDS.has(lower(word)) &&
    !HOMOPHONES.includes(lower(word)) &&
    words.filter((other) => lower(other) === lower(word)).length === 1;
  const nameable = words.filter(isNameable);
  const label = (own: string, names: object) =>
    own in names && random() < 0.5 ? own : pick(Object.keys(names));
  const on = (among: readonly Word[], make: (word: Word) => [string, string]) => make(pick(among));

  const attach = (among: readonly Word[], name: (word: Word) => string) =>
    on(among, (word) => {
      const isOwn = word.parent && among.includes(word.parent) && random() < 0.5;
      const head = isOwn ? word.parent! : pick(among.filter((other) => other !== word));
      const deprel = label(word.deprel, RELATIONS);
      return [
        `attach ${name(word)} to ${name(head)} as ${RELATIONS[deprel]}`,
        `attach ${word.id} to ${head.id} as ${deprel}`,
      ];
    });
  const tag = (among: readonly Word[], name: (word: Word) => string) =>
    on(among, (word) => {
      const upos = label(word.upos, TAGS);
      return [`tag ${name(word)} as ${TAGS[upos]}`, `tag ${word.id} ${upos}`];
    });
  const relation = () =>
    on(words, (word) => {
      const deprel = label(word.deprel, RELATIONS);
      return [`relation ${number(word)} ${RELATIONS[deprel]}`, `relation ${word.id} ${deprel}`];
    });
  const feature = pick(Object.keys(FEATURES));
  const [first, second] = [tag(words, number), relation()];
  const other = pick(others);
  const spelled = [...pick(others).slice(0, 5)];
  const letters = spelled.map((letter) => NATO[letter.charCodeAt(0) - 97]).join(' ');
  const lemmatised = words.filter(({ lemma }) => /^[a-z]{3,}$/.test(lemma));

  const trials: [string, string[]][] = [
    ['number', attach(words, number)],
    ['number', attach(words, number)],
    ['number', attach(words, number)],
    ['number', relation()],
    ['number', tag(words, number)],
    [
      'number',
      on(words, (word) => [
        `feature ${number(word)} ${feature}`,
        `feature ${word.id} ${FEATURES[feature].replace(':', '=')}`,
      ]),
    ],
    ['form', attach(nameable, lower)],
    ['form', tag(nameable, lower)],
    ['form', on(nameable, (word) => [`make ${lower(word)} the root`, `root ${word.id}`])],
    ['plain', pick(Object.entries<string>(PLAIN))],
    [
      'number',
      on(words, (word) =>
        ((verb) => [`${verb} ${number(word)}`, `${verb} ${word.id}`])(pick(['select', 'detach', 'delete'])),
      ),
    ],
    ['breath', [`${first[0]} ${second[0]}`, `${first[1]}; ${second[1]}`]],
    [
      'spelled',
      on(words, (word) => [`spell ${number(word)} ${letters}`, `form ${word.id} "${spelled.join('')}"`]),
    ],
    [
      'dictated',
      random() < 0.5 && lemmatised.length > 0
        ? on(lemmatised, (word) => [
            `lemma ${number(word)} ${word.lemma}`,
            `lemma ${word.id} "${word.lemma}"`,
          ])
        : on(words, (word) => [`form ${number(word)} ${other}`, `form ${word.id} "${other}"`]),
    ],
  ];
  return trials.map(([kind, [say, expected]]) => ({ kind, say, expected }));
}
