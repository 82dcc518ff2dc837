import { quoteIfNeeded } from '#core/commands';
import type { SpeechLanguage } from '#core/features/speech';
import { readAttributes, UNIVERSAL_RELATIONS, UNIVERSAL_TAGS, UNSET } from '#core/model';
import { NOTHING, optional, rule, sequence } from '../grammar/expansion.js';
import { readPattern } from '../grammar/pattern.js';
import type { Scene } from '../scene.js';
import { commonest, type UsageField } from '../usage.js';
import { COMMON_FEATURES, FEATURE_NAMES, VALUE_NAMES } from '../wording/features.js';
import { RELATION_NAMES, SUBTYPE_NAMES, TAG_NAMES } from '../wording/labels.js';
import { readWordings, wordsOfIdentifier } from '../wording/wording.js';
import { choose, exampleOf, named, type Option, optionSlot, type Slot } from './slot.js';

const COLUMN_NAMES = readWordings(`
  LEMMA: [the] lemma / [le] lemme
  UPOS: [the] tag / [la] catégorie
  XPOS: [the] fine tag / étiquette fine
  FEATS: [the] features / [les] traits
  MISC: misc / divers
`);
const SIDE_NAMES = readWordings(`
  after: after / après
  before: before / avant
`);
const COMMON_MISC_KEYS = ['Gloss', 'Translit', 'Note'];
const COMMON_META_KEYS = ['note', 'text', 'text_en', 'sent_id'];
const MOST_LABELS = 200;
const ARTICLES = { en: 'a|an|the', fr: 'un|une' };
/** It is low, or "adverb" would be heard as "a verb". */
const ARTICLE_WEIGHT = 1e-17;

function relationPattern(deprel: string, language: SpeechLanguage): string {
  const [base = '', ...subtypes] = deprel.split(':');
  const name = RELATION_NAMES.get(base)?.[language] ?? wordsOfIdentifier(base);
  if (subtypes.length === 0) return name;
  const subtype = subtypes
    .map((each) => `(${SUBTYPE_NAMES.get(each)?.[language] ?? wordsOfIdentifier(each)})`)
    .join(' ');
  const orders = [`${subtype} (${name})`, `(${name}) ${subtype}`];
  const own = RELATION_NAMES.get(deprel)?.[language];
  return [...(own ? [own] : []), ...(language === 'en' ? orders : orders.slice(1))].join('|');
}

function featureNamePattern(name: string, language: SpeechLanguage): string {
  const part = (text: string): string =>
    `(${FEATURE_NAMES.get(text)?.[language] ?? wordsOfIdentifier(text)})`;
  return name
    .split(/(?=\[)/)
    .map(part)
    .join(' ');
}

function featurePattern(pair: string, language: SpeechLanguage): string {
  const [name = '', values = ''] = pair.split('=');
  const part = (value: string): string => {
    const wording = VALUE_NAMES.get(`${name}=${value}`) ?? VALUE_NAMES.get(value) ?? TAG_NAMES.get(value);
    return `(${wording?.[language] ?? wordsOfIdentifier(value)})`;
  };
  return `${featureNamePattern(name, language)} ${values.split(',').map(part).join(' ')}`;
}

/** A tag of a language's own set is said letter by letter: `NNS` is "n n s". */
function fineTagPattern(tag: string): string {
  const characters = [...tag.toLowerCase()].filter((character) => /[a-z\d$]/.test(character));
  return characters
    .map((character) => (character === '$' ? 'dollar' : character.replace(/[a-z]/, '$&.')))
    .join(' ');
}

/** What a user's phrase names, when it is a label and not a command. */
export function labelField(means: string): UsageField | undefined {
  if (/^[^\s=;"]+=[^\s;"]+$/.test(means)) return 'feature';
  if (UNIVERSAL_TAGS.includes(means)) return 'upos';
  return /^[a-z]+(:[^\s;"]+)+$/.test(means) || UNIVERSAL_RELATIONS.includes(means) ? 'deprel' : undefined;
}

/** The labels of a field that are in use or always there, with the user's names for them. */
function labelOptions(
  { usage, custom }: Scene,
  field: UsageField,
  always: readonly string[],
  patternOf: (label: string) => string,
): Option[] {
  const weightOf = (label: string): number => 1 + (usage[field].get(label) ?? 0);
  const labels = commonest(usage[field], MOST_LABELS, always).filter((label) => /^[^\s_]/.test(label));
  const most = Math.max(...labels.map(weightOf), 1);
  const aliases = custom.phrases.filter(({ means }) => labelField(means) === field);
  return [
    ...labels.map((label) => named(quoteIfNeeded(label), patternOf(label), weightOf(label) / most, label)),
    ...aliases.map(({ say, means }) => named(means, say)),
  ];
}

function labelSlot(name: string, options: readonly Option[], example?: string, before = NOTHING): Slot {
  const shown = options.find(({ value }) => value === example) ?? options[0];
  return {
    ...optionSlot(options, exampleOf(shown?.say)),
    expansion: rule(name, sequence(before, choose(options))),
  };
}

export interface Labels {
  readonly relations: readonly Option[];
  readonly tags: readonly Option[];
  readonly features: readonly Option[];
}

export function labelsOf(scene: Scene): Labels {
  const { language, sentence } = scene;
  const ownFeatures = sentence.words
    .flatMap(({ feats }) => feats.split('|'))
    .filter((pair) => pair.includes('='));
  const relations = [...UNIVERSAL_RELATIONS, ...sentence.words.map(({ deprel }) => deprel)];
  return {
    relations: labelOptions(scene, 'deprel', relations, (deprel) => relationPattern(deprel, language)),
    tags: labelOptions(
      scene,
      'upos',
      UNIVERSAL_TAGS,
      (tag) => TAG_NAMES.get(tag)?.[language] ?? wordsOfIdentifier(tag),
    ),
    features: labelOptions(scene, 'feature', [...COMMON_FEATURES, ...ownFeatures], (pair) =>
      featurePattern(pair, language),
    ),
  };
}

/** The slots that name a relation, a tag, a feature, a key or an action. */
export function labelSlots(scene: Scene, { relations, tags, features }: Labels): Record<string, Slot> {
  const { language, sentence, menu } = scene;
  const article = optional(readPattern(ARTICLES[language]), ARTICLE_WEIGHT);
  const featureNames = new Set(features.flatMap(({ value }) => /^([\w[\]]+)=/.exec(value)?.[1] ?? []));
  const ownKeys = sentence.tokens.flatMap(({ misc }) => readAttributes(misc).map(({ key }) => key));
  const metaKeys = new Set([
    ...COMMON_META_KEYS,
    ...[...sentence.metadata.keys()].filter((key) => /^\w+$/.test(key)),
  ]);
  const fineTags = sentence.words.map(({ xpos }) => xpos).filter((xpos) => xpos !== UNSET);
  const fromTable = (table: typeof SIDE_NAMES): Slot =>
    optionSlot([...table].map(([value, name]) => named(value, name[language])));
  return {
    relation: labelSlot('relation', relations, 'obj', article),
    tag: labelSlot('tag', tags, 'NOUN', article),
    feature: labelSlot('feature', features, 'Number=Plur'),
    featureName: labelSlot(
      'feature_name',
      [...featureNames].map((name) => named(name, featureNamePattern(name, language))),
      'Number',
    ),
    xpos: labelSlot('xpos', labelOptions(scene, 'xpos', ['NN', ...fineTags], fineTagPattern)),
    miscKey: labelSlot(
      'misc_key',
      labelOptions(scene, 'miscKey', [...COMMON_MISC_KEYS, ...ownKeys], wordsOfIdentifier),
      'Note',
    ),
    metaKey: optionSlot([...metaKeys].map((key) => named(key, wordsOfIdentifier(key)))),
    column: fromTable(COLUMN_NAMES),
    side: fromTable(SIDE_NAMES),
    action: optionSlot(
      menu.map(({ id, title }) => named(id, title.replace(/[^\p{L}\p{M}\p{N}'’-]+/gu, ' '))),
    ),
  };
}
