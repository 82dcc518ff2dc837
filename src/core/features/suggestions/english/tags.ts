import { wordSet } from '#core/edits';
import { UNSET } from '#core/model';
import type { WordFields } from '../fields.js';
import type { Sourced } from '../pipeline/analyser.js';
import type { WinkReading } from './wink.js';
import {
  hasTag,
  isGerund,
  mayBeParticiple,
  POSSESSIVES,
  QUESTION_ADVERBS,
  spelling,
  SUBJECT_PRONOUNS,
} from './words.js';

/** A word with its neighbours. Those on the left have been corrected already. */
interface Context {
  readonly form: string;
  readonly word: WordFields;
  readonly beforePrevious: WordFields | undefined;
  readonly previous: WordFields | undefined;
  readonly next: WordFields | undefined;
  /** The next few words, without adverbs and negations. */
  readonly ahead: readonly WordFields[];
}

const MODALS = wordSet("can could may might must shall should will would ought ca wo 'll 'd");
const SUPPORTS = new Set([...MODALS, 'do', 'does', 'did']);
const AUXILIARIES = wordSet('be have do get can could may might must shall should will would ought');
const SUBORDINATORS = wordSet('as after before since until till like once');
const INDEFINITES = /^(?:some|any|every|no)(?:thing|one|body)$/;
const ARTICLES = wordSet('a an the my your our their its');
const NATIONALITY = /^[A-Z][a-z]+(?:[ci]an|ish|ese|[lq]i)$/;
const NOMINAL = ['NOUN', 'PROPN', 'ADJ', 'NUM'];

const LEMMAS = new Map(
  Object.entries({
    be: "am is are was were been being 'm 're m ai",
    have: "has had having 've ve",
    do: 'does did',
    not: "n't nt",
    will: "wo 'll",
    would: "'d",
    can: 'ca',
    go: 'gon',
    want: 'wan',
    to: 'na ta',
    a: 'an',
    I: 'i me',
    we: 'us',
    he: 'him',
    they: 'them',
    through: 'through',
    this: 'these',
    that: 'those',
  }).flatMap(([lemma, forms]) => forms.split(' ').map((form) => [form, lemma] as const)),
);

/** Whether a subject and then a verb come next, before any punctuation. */
function opensClause({ ahead }: Context): boolean {
  const end = ahead.findIndex((word) => !hasTag(word, 'DET', 'PRON', ...NOMINAL));
  return end > 0 && hasTag(ahead[end], 'VERB', 'AUX') && !isGerund(ahead[end]);
}

const afterSubject = ({ ahead }: Context): WordFields | undefined =>
  ahead.find((word, at) => at > 0 || !hasTag(word, 'PRON'));

/** Where wink's tags differ from UD's, or the neighbours know better. The first rule that answers decides. */
const CORRECTIONS: Readonly<Record<string, (context: Context) => string | false>> = {
  symbol: ({ form }) => /^(?:[\p{Sc}%+=#]|[:;]-?[()dp]|\p{Extended_Pictographic}.*)$/u.test(form) && 'SYM',
  punctuation: ({ form, previous, next }) =>
    /^[\p{P}<>|=~^`]+$/u.test(form) &&
    (form === '&'
      ? 'CCONJ'
      : form === "'" && /s$/.test(spelling(previous)) && hasTag(next, ...NOMINAL)
        ? 'PART'
        : 'PUNCT'),
  address: ({ form }) => /^https?:|^www\.|\w@\w/.test(form) && 'PROPN',
  number: ({ form }) => /^\d[\d.,:/-]*$/.test(form) && 'NUM',
  negation: ({ form }) => ['not', "n't", 'nt'].includes(form) && 'PART',
  contraction: ({ form, next }) =>
    (['gon', 'wan'].includes(form) && spelling(next) === 'na' && 'VERB') ||
    (['na', 'ta'].includes(form) && 'PART'),
  clitic: ({ form, previous, next }) => {
    if (form !== "'s") return false;
    if (spelling(previous) === 'let') return 'PRON';
    const isVerb =
      !hasTag(previous, 'NOUN', 'PROPN', 'NUM') ||
      hasTag(next, 'DET', 'PART', 'ADP', 'AUX') ||
      isGerund(next);
    return !isVerb ? 'PART' : spelling(previous) === 'there' ? 'VERB' : 'AUX';
  },
  infinitive: ({ form, ahead: [next] }) =>
    form === 'to' && (hasTag(next, 'VERB', 'AUX') && !isGerund(next) ? 'PART' : 'ADP'),
  pronoun: ({ form }) =>
    (POSSESSIVES.has(form) || SUBJECT_PRONOUNS.has(form) || INDEFINITES.test(form)) && 'PRON',
  existential: ({ form, previous, word, ahead }) => {
    if (form === 'there')
      return ahead.slice(0, 2).some(({ lemma }) => ['be', "'s"].includes(lemma)) ||
        (previous?.lemma === 'be' && hasTag(ahead[0], 'DET'))
        ? 'PRON'
        : 'ADV';
    return word.lemma === 'be' && (spelling(previous) === 'there' ? 'VERB' : 'AUX');
  },
  that: (context) => {
    const { form, previous, next } = context;
    if (form !== 'that') return false;
    if (hasTag(next, 'VERB', 'AUX', 'PUNCT', 'ADP', 'ADV', 'CCONJ') || spelling(next) === "'s" || !next)
      return 'PRON';
    if (hasTag(next, 'NOUN', 'ADJ') && (!opensClause(context) || !hasTag(previous, 'VERB', 'ADJ')))
      return 'DET';
    return hasTag(previous, 'NOUN') && SUBJECT_PRONOUNS.has(spelling(next)) ? 'PRON' : 'SCONJ';
  },
  demonstrative: ({ form, next }) =>
    ['this', 'these', 'those', 'what', 'which'].includes(form) && (hasTag(next, ...NOMINAL) ? 'DET' : 'PRON'),
  auxiliary: (context) => {
    const { word, form, next } = context;
    const verb = afterSubject(context);
    if (!hasTag(word, 'VERB', 'AUX')) return false;
    if (word.lemma === 'have') return mayBeParticiple(verb) || spelling(verb) === 'been' ? 'AUX' : 'VERB';
    if (word.lemma === 'do') {
      const isAuxiliary =
        next?.lemma === 'not' || hasTag(verb, 'VERB', 'AUX') || SUBJECT_PRONOUNS.has(spelling(next));
      return isAuxiliary && !['doing', 'done'].includes(form) ? 'AUX' : 'VERB';
    }
    return MODALS.has(form) ? 'AUX' : (!AUXILIARIES.has(word.lemma) || word.lemma === 'get') && 'VERB';
  },
  'question-adverb': ({ form }) => QUESTION_ADVERBS.has(form) && 'ADV',
  subordinator: (context) => {
    const { form, word, next } = context;
    if (!hasTag(word, 'ADP', 'SCONJ')) return false;
    if (isGerund(next) || ['whether', 'although', 'though', 'unless', 'whereas'].includes(form))
      return 'SCONJ';
    return (SUBORDINATORS.has(form) || form === 'than') && (opensClause(context) ? 'SCONJ' : 'ADP');
  },
  please: ({ form }) => form === 'please' && 'INTJ',
  nationality: ({ word, next }) =>
    hasTag(word, 'PROPN') && NATIONALITY.test(word.form) && hasTag(next, 'NOUN', 'ADJ') && 'ADJ',
  'past-form': ({ word, form, previous, next }) =>
    hasTag(word, 'ADJ') &&
    /[^e]ed$/.test(form) &&
    hasTag(previous, 'NOUN', 'PROPN') &&
    !hasTag(next, ...NOMINAL) &&
    'VERB',
  'verb-due': ({ word, form, previous, beforePrevious }) => {
    const isAfterAuxiliary =
      previous?.lemma === 'not'
        ? SUPPORTS.has(spelling(beforePrevious))
        : hasTag(previous, 'AUX') && MODALS.has(spelling(previous));
    const isAfterSubject =
      SUBJECT_PRONOUNS.has(spelling(previous)) && !hasTag(beforePrevious, 'AUX', 'PROPN');
    return (
      ((hasTag(word, 'NOUN', 'ADJ', 'ADP') && isAfterAuxiliary && form === word.lemma) ||
        (hasTag(word, 'NOUN') && isAfterSubject)) &&
      'VERB'
    );
  },
  'after-determiner': ({ word, previous, next }) =>
    hasTag(word, 'VERB') && ARTICLES.has(spelling(previous)) && !hasTag(next, ...NOMINAL) && 'NOUN',
};

function lemmaOf({ form, lemma, upos }: WordFields): string {
  const plain = spelling({ form });
  if (['PROPN', 'PUNCT', 'SYM', 'X'].includes(upos)) return form;
  if (plain === "'s") return upos === 'PART' ? plain : upos === 'PRON' ? 'we' : 'be';
  if (upos === 'PART' && plain === "'") return "'s";
  if (upos === 'NOUN' && form.length > 1 && form === form.toUpperCase() && lemma === plain) return form;
  return upos === 'ADJ' && NATIONALITY.test(form) ? form : lemma;
}

/** Fills in the tags and lemmas that are unset from wink's readings, corrected to UD's guidelines. */
export function tagEnglish(
  given: readonly WordFields[],
  readings: readonly WinkReading[],
): (WordFields & Sourced)[] {
  const words = given.map((word, place) => {
    const { upos, lemma } = readings[place]!;
    const known =
      hasTag(readings[place], 'NOUN') && spelling(word).length < 3 ? undefined : LEMMAS.get(spelling(word));
    return {
      ...word,
      upos: word.upos === UNSET ? upos : word.upos,
      lemma: known ?? lemma,
      source: 'model:wink-eng-lite-web-model',
    };
  });
  words.forEach((word, place) => {
    if (given[place]!.upos !== UNSET) return;
    const ahead = words
      .slice(place + 1, place + 8)
      .filter((next) => !hasTag(next, 'ADV') && next.lemma !== 'not');
    const context = {
      form: spelling(word),
      word,
      beforePrevious: words[place - 2],
      previous: words[place - 1],
      next: words[place + 1],
      ahead,
    };
    for (const [name, correct] of Object.entries(CORRECTIONS)) {
      const upos = correct(context);
      if (upos && upos !== word.upos) Object.assign(word, { upos, source: `rule:${name}` });
      if (upos) break;
    }
    // Outside the rules above, these tags would break UD's constraints.
    if (word.upos === 'SPACE' || (word.upos === 'AUX' && !AUXILIARIES.has(lemmaOf(word)))) word.upos = 'X';
  });
  return words.map((word, place) => ({
    ...word,
    lemma: given[place]!.lemma === UNSET ? lemmaOf(word) : given[place]!.lemma,
  }));
}
