import { type SpeechLanguage, spellNumber, spellOrdinal } from '#core/features/speech';
import type { Node, Sentence, Token } from '#core/model';
import { NOTHING, oneOf, optional, rule, sequence, typedWords, words } from '../grammar/expansion.js';
import { readPattern } from '../grammar/pattern.js';
import { readTyped, wordKey } from '../grammar/said.js';
import type { Scene } from '../scene.js';
import { PUNCTUATION_NAMES } from '../wording/characters.js';
import { readWordings } from '../wording/wording.js';
import { choose, exampleOf, named, type Option, optionSlot, type Slot } from './slot.js';

/** The value of a word slot is one of these, an ID, or the IDs of the words with a form, after `=`. */
const RELATIVE_NAMES = readWordings(`
  selection: this [word|one]|the selection / ceci|ce mot|celui-ci
  next: [the] next word / [le] mot suivant
  previous: [the] previous word / [le] mot précédent
  head: its head|the head / sa tête|son gouverneur
  first: [the] first word / [le] premier mot
  last: [the] last word / [le] dernier mot
  root: the root / la racine
`);
/** The value of a word slot that was left out. */
export const UNSAID = 'unsaid';
const THIS = { en: 'this', fr: 'ceci' };
const WORD = { en: 'word', fr: 'mot' };
const POINT = { en: 'point', fr: 'point' };
const LAST = { en: 'last', fr: 'dernier|dernière' };

/** Forms that sound like a number. */
const HOMOPHONES: Readonly<Record<SpeechLanguage, ReadonlyMap<string, string>>> = {
  en: new Map(Object.entries({ won: '1', to: '2', too: '2', for: '4', fore: '4', ate: '8' })),
  fr: new Map(Object.entries({ de: '2', si: '6', cet: '7', cette: '7', dit: '10', vin: '20' })),
};

const namesOfNumbers = (language: SpeechLanguage): string[] =>
  Array.from({ length: 99 }, (_, at) => spellNumber(at + 1, language).join(' '));
const NUMBER_NAMES = { en: namesOfNumbers('en'), fr: namesOfNumbers('fr') };

const SELECTION_WEIGHT = 0.1;
const FORM_WEIGHT = 0.3;
/** Short words are seldom named by their form, and are easily heard in a number. */
const SHORT_FORM_WEIGHT = 0.02;
const LONGEST_SHORT_FORM = 2;
/** A clitic such as "'s" is heard in any hiss. */
const CLITIC_WEIGHT = 1e-7;
const RELATIVE_WEIGHT = 0.01;
const ZERO_WEIGHT = 1e-7;
/** So many words of a sentence can be named by their form. All can by number. */
const MOST_FORMS = 120;
const MOST_ORDINALS = 6;

function numberOption(id: string, language: SpeechLanguage): Option {
  const spoken = id.split('.').map((part) => spellNumber(Number(part), language).join(' '));
  return { ...named(id, spoken.join(` ${POINT[language]} `)), sound: id };
}

function weightOfForm(key: string, language: SpeechLanguage): number {
  if (key.startsWith("'")) return CLITIC_WEIGHT;
  return key.length > LONGEST_SHORT_FORM && key !== THIS[language] ? FORM_WEIGHT : SHORT_FORM_WEIGHT;
}

/** The number of a form such as "Four" or "4". Said aloud, it is taken for the word with that number. */
function numberNamed(key: string, language: SpeechLanguage): string | undefined {
  if (/^[1-9]\d?$/.test(key)) return key;
  const value = NUMBER_NAMES[language].indexOf(key.replaceAll('-', ' '));
  return value < 0 ? undefined : `${value + 1}`;
}

function formOptions({ sentence, language }: Scene): Option[] {
  const byForm = new Map<string, Node[]>();
  for (const node of sentence.words.slice(0, MOST_FORMS)) {
    byForm.set(wordKey(node.form), [...(byForm.get(wordKey(node.form)) ?? []), node]);
  }
  return [...byForm].flatMap(([key, nodes]) => {
    const form = nodes[0]?.form ?? '';
    const said = readTyped(form).map(({ text }) => text);
    if (said.length === 0) return [];
    const name = PUNCTUATION_NAMES.get(form)?.[language];
    const say = name ? oneOf(readPattern(name), typedWords(form)) : words(said.join(' '));
    const ids = nodes.map(({ id }) => id);
    const ordered = (ids.length > 1 ? ids.slice(0, MOST_ORDINALS) : []).map((id, place) => ({
      value: `=${id}`,
      say: sequence(words(spellOrdinal(place + 1, language).join(' ')), say),
      weight: SHORT_FORM_WEIGHT / 10,
    }));
    const sound =
      key === THIS[language] ? 'selection' : (HOMOPHONES[language].get(key) ?? numberNamed(key, language));
    return [{ value: `=${ids.join(' ')}`, say, weight: weightOfForm(key, language), sound }, ...ordered];
  });
}

/** The slots that name a word of the sentence. */
export function wordSlots(scene: Scene): Record<string, Slot> {
  const { sentence, language } = scene;
  const ids = new Set(sentence.nodes.map(({ id }) => id).filter((id) => /^\d{1,4}(\.\d{1,2})?$/.test(id)));
  const numbers = [...ids].map((id) => numberOption(id, language));
  const relative = [...RELATIVE_NAMES].map(([value, name]) => ({
    value,
    say: readPattern(name[language]),
    weight: value === 'selection' ? SELECTION_WEIGHT : RELATIVE_WEIGHT,
    sound: value,
  }));
  const options = [...numbers, ...formOptions(scene), ...relative];
  const example = (place: number): string => exampleOf((numbers[place] ?? numbers[0] ?? relative[0])?.say);
  const slot = (name: string, among: readonly Option[], place: number): Slot => ({
    ...optionSlot(among, example(place)),
    expansion: rule(name, sequence(optional(words(WORD[language]), RELATIVE_WEIGHT), choose(among))),
  });
  const word = slot('word', options, 1);
  const places = Array.from({ length: MOST_ORDINALS }, (_, place) =>
    named(
      `${place + 1}`,
      spellOrdinal(place + 1, language).join(' '),
      1,
      spellOrdinal(place + 1, 'en').join(' '),
    ),
  );
  return {
    word,
    token: word,
    other: { ...word, example: example(2) },
    start: { ...word, example: example(0) },
    end: { ...word, example: example(3) },
    antecedent: { ...word, example: example(0) },
    'word?': slot(
      'word_or_selection',
      [...options, { value: UNSAID, say: NOTHING, weight: RELATIVE_WEIGHT }],
      1,
    ),
    head: slot('head', [...options, { ...numberOption('0', language), weight: ZERO_WEIGHT }], 2),
    id: slot('id', numbers, 1),
    step: optionSlot(relative.filter(({ value }) => value === 'next' || value === 'previous')),
    place: optionSlot([...places, named('last', LAST[language])]),
  };
}

export const WORD_SLOT_NAMES: readonly string[] = [
  'word',
  'token',
  'head',
  'other',
  'id',
  'step',
  'start',
  'end',
  'antecedent',
];

/** The tokens that the value of a word slot may mean. */
export function findWords(value: string, sentence: Sentence, selection: string | null): Token[] {
  if (value === UNSAID) return findWords('selection', sentence, selection);
  if (!RELATIVE_NAMES.has(value))
    return value
      .replace('=', '')
      .split(' ')
      .flatMap((id) => sentence.token(id) ?? []);
  const { words: all, nodes } = sentence;
  const selected = selection === null ? undefined : sentence.token(selection);
  const place = nodes.findIndex((node) => node === selected);
  const found = {
    selection: selected,
    next: nodes[place + 1],
    previous: place < 0 ? nodes.at(-1) : nodes[place - 1],
    head: selected?.kind === 'word' ? selected.parent : undefined,
    first: all[0],
    last: all.at(-1),
    root: all.find(({ head }) => head?.kind === 'root'),
  }[value];
  return found ? [found] : [];
}

/** The words that "this" means while nothing is selected: those that have it as their form. */
export function wordsCalledThis({ sentence, language }: Scene): Node[] {
  return sentence.words.filter(({ form }) => wordKey(form) === THIS[language]);
}

/** The word whose number sounds like the form by which these words, and no others, were named. */
export function numberLike(named: readonly Token[], scene: Scene): Token | undefined {
  const key = wordKey(named[0]?.form ?? '');
  const isWhole = scene.sentence.words.filter(({ form }) => wordKey(form) === key).length === named.length;
  const id = HOMOPHONES[scene.language].get(key);
  return isWhole && id !== undefined ? scene.sentence.token(id) : undefined;
}

/** The words whose form sounds like this word number. */
export function homophonesOf(id: string, { sentence, language }: Scene): Node[] {
  return sentence.words.filter(
    (word) => word.id !== id && HOMOPHONES[language].get(wordKey(word.form)) === id,
  );
}
