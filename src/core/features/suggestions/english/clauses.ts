import { wordSet } from '#core/edits';
import { isBareNominal, isFinite } from './nominals.js';
import { defaultRelation, type Parse, type Phrase } from './phrases.js';
import {
  hasTag,
  isGerund,
  mayBeParticiple,
  QUESTION_ADVERBS,
  RELATIVE_PRONOUNS,
  spelling,
  SUBJECT_PRONOUNS,
  TIME_NOUNS,
} from './words.js';

const GIVING_VERBS = wordSet('give send tell show offer ask bring pay teach charge cost email call');
const LINKING_VERBS = wordSet('become seem remain look sound');
/** Prepositions that more often follow up a noun than the verb before it. */
const NOUN_PREPOSITIONS = wordSet('of for about between such');
const OBJECT_PRONOUNS = wordSet('me him us them');

/** Gives each verb its auxiliaries, its subject and its complements, so that only clauses are left. */
export function buildClauses(parse: Parse): void {
  for (const phrase of parse.each())
    if (phrase.type === 'VP' && hasTag(phrase.word, 'AUX')) findMainWord(parse, phrase);
  for (const phrase of parse.each()) if (phrase.type === 'VP') markReducedRelative(parse, phrase);
  for (const phrase of parse.each()) if (phrase.type === 'VP') attachOpening(parse, phrase);
  for (const phrase of parse.each()) if (phrase.type !== 'VP') attachToClause(parse, phrase);
}

/** Hangs a lone auxiliary under the verb or predicate that it serves, with a subject that stands between them. */
function findMainWord(parse: Parse, auxiliary: Phrase): void {
  const before = parse.beside(auxiliary, -1);
  const after = parse.phrases.slice(parse.phrases.indexOf(auxiliary) + 1).slice(0, 4);
  const [first, second] = after.filter((phrase) => phrase.type !== 'ADVP');
  const isCopula = auxiliary.word.lemma === 'be';
  const mayInvert =
    !isCopula ||
    before?.type !== 'NP' ||
    parse.signsBefore(auxiliary) !== '' ||
    /^wh/.test(spelling(before.word));
  const continues =
    second?.type === 'VP'
      ? isFinite(second) || second.verbForm === 'gerund'
      : isCopula && (second?.type === 'ADJP' || second?.type === 'NP');
  const subject =
    mayInvert &&
    !auxiliary.has.has('nsubj') &&
    isFinite(auxiliary) &&
    isBareNominal(first) &&
    continues &&
    !parse.signsBefore(second!)
      ? first
      : undefined;
  let main = subject ? second : first;
  if (
    isCopula &&
    !subject &&
    !['NP', 'ADJP'].includes(main?.type ?? '') &&
    !(main?.type === 'VP' && !parse.signsBefore(main) && main.verbForm !== 'infinitive')
  ) {
    main = after[0]?.type === 'ADVP' && !QUESTION_ADVERBS.has(spelling(after[0].word)) ? after[0] : undefined;
  }
  if (!main || (!isCopula && main.type !== 'VP') || (main.type === 'VP' && main.verbForm === 'infinitive'))
    return;

  main.isPassive ||= isCopula && main.type === 'VP' && mayBeParticiple(main.word);
  const deprel = main.type !== 'VP' ? 'cop' : isCopula && main.isPassive ? 'aux:pass' : 'aux';
  for (const adverb of after.slice(0, after.indexOf(main))) {
    if (adverb !== subject) parse.attach(adverb, main, 'advmod', 'adverb');
  }
  // What hung from the auxiliary belongs to the main word.
  parse.links.forEach((link, place) => {
    if (link?.head === auxiliary.head + 1) parse.links[place] = { ...link, head: main.head + 1 };
  });
  for (const relation of auxiliary.has) main.has.add(relation);
  parse.attach(auxiliary, main, deprel, deprel === 'cop' ? 'copula' : 'auxiliary');
  Object.assign(main, { type: 'VP', verbForm: auxiliary.verbForm, marker: auxiliary.marker });
  if (subject) attachSubject(parse, subject, main);
}

/** "a house built in 1900": a past form after a noun, where the clause has another verb. */
function markReducedRelative(parse: Parse, verb: Phrase): void {
  const [before, next] = [parse.beside(verb, -1), parse.beside(verb, 1)];
  if (
    !isFinite(verb) ||
    verb.first !== verb.head ||
    !mayBeParticiple(verb.word) ||
    before?.lastNoun === undefined
  )
    return;
  const earlier = parse.phrases.slice(0, parse.phrases.indexOf(verb));
  const opener = earlier.findLast(({ type }) => ['VP', 'SBAR', 'CONJ'].includes(type));
  const isSecondVerb =
    opener?.type === 'VP' &&
    !opener.isRelative &&
    (before.marker !== undefined || next?.marker !== undefined);
  if (next?.marker === 'by' || (isSecondVerb && !parse.signsBefore(before))) verb.verbForm = 'participle';
}

function attachSubject(parse: Parse, subject: Phrase, verb: Phrase): void {
  if (spelling(subject.word) === 'there' && hasTag(subject.word, 'PRON'))
    parse.attach(subject, verb, 'expl', 'existential');
  else parse.attach(subject, verb, verb.isPassive ? 'nsubj:pass' : 'nsubj', 'subject');
}

/** The noun phrase that a finite verb has for its subject, behind any modifiers of either. */
function findSubject(parse: Parse, verb: Phrase): Phrase | undefined {
  let isBehindClause = false;
  for (let phrase = parse.beside(verb, -1); phrase; phrase = parse.beside(phrase, -1)) {
    const before = parse.beside(phrase, -1);
    const isModifyingClause = (one: Phrase | undefined): boolean =>
      one?.type === 'VP' && (one.isRelative === true || !isFinite(one));
    if (isBareNominal(phrase)) {
      const isObject =
        !isBehindClause &&
        isModifyingClause(before) &&
        !hasTag(phrase.word, 'PRON') &&
        !parse.signsBefore(phrase) &&
        !hasMainVerbBefore(parse, phrase);
      if (!isObject)
        return OBJECT_PRONOUNS.has(spelling(phrase.word)) && verb.has.has('aux') ? undefined : phrase;
    } else if (isModifyingClause(phrase) && !hasMainVerbBefore(parse, phrase)) isBehindClause = true;
    else if (!['NP', 'ADVP', 'ADJP'].includes(phrase.type)) return undefined;
  }
  return undefined;
}

function hasMainVerbBefore(parse: Parse, phrase: Phrase): boolean {
  return parse.phrases
    .slice(0, parse.phrases.indexOf(phrase))
    .some((one) => isFinite(one) && !one.isRelative);
}

/** Attaches what stands before a verb in its clause: the subject, then question words and conjunctions. */
function attachOpening(parse: Parse, verb: Phrase): void {
  const subject = isFinite(verb) && !verb.has.has('nsubj') ? findSubject(parse, verb) : undefined;
  if (subject) {
    const between = parse.phrases.slice(parse.phrases.indexOf(subject) + 1, parse.phrases.indexOf(verb));
    for (const phrase of between)
      if (!parse.links[phrase.head]) attachAfterSubject(parse, phrase, subject, verb);
    attachSubject(parse, subject, verb);
    verb.isRelative = RELATIVE_PRONOUNS.has(spelling(subject.word)) && parse.beside(verb, -1)?.type === 'NP';
  }
  for (let phrase; (phrase = parse.beside(verb, -1));) {
    const [form, before] = [spelling(phrase.word), parse.beside(phrase, -1)];
    const isQuestionWord =
      phrase.type === 'NP' &&
      /^wh(?:at|o|om|ich)$|^that$/.test(form) &&
      verb.has.has('nsubj') &&
      !verb.has.has('obj');
    if (phrase.type === 'SBAR' || (phrase.type === 'ADVP' && QUESTION_ADVERBS.has(form))) {
      parse.attach(phrase, verb, phrase.type === 'SBAR' ? 'mark' : 'advmod', 'subordinator');
      verb.marker = form;
    } else if (isQuestionWord && !parse.signsBefore(verb)) {
      parse.attach(phrase, verb, phrase.marker || verb.has.has('cop') ? 'obl' : 'obj', 'fronted-object');
      if (before?.type === 'NP' && form !== 'what') verb.isRelative = true;
      else verb.marker = form;
    } else if (phrase.type === 'CONJ') return parse.attach(phrase, verb, 'cc', 'coordination');
    else if (phrase.type !== 'VP' && opensClause(parse, phrase, verb)) attachModifier(parse, phrase, verb);
    else return;
  }
}

/** Whether a phrase belongs to the clause after it, being set off from any before. */
function opensClause(parse: Parse, phrase: Phrase, verb: Phrase): boolean {
  const before = parse.beside(phrase, -1);
  if (isBareNominal(phrase) || verb.isRelative) return false;
  if (before && ['CONJ', 'SBAR'].includes(before.type)) return true;
  return (
    isFinite(verb) &&
    phrase.type !== 'NP' &&
    phrase.type !== 'ADJP' &&
    (!before || parse.signsBefore(phrase) !== '')
  );
}

function attachAfterSubject(parse: Parse, phrase: Phrase, subject: Phrase, verb: Phrase): void {
  if (phrase.type === 'ADVP' && parse.beside(phrase, 1) === verb)
    return parse.attach(phrase, verb, 'advmod', 'adverb');
  if (phrase.type === 'VP') {
    // Its complements come first, while it still stands beside them.
    for (let next; (next = parse.beside(phrase, 1)) && next !== verb && next.type !== 'VP';)
      attachComplement(parse, next, phrase);
  }
  const deprel =
    phrase.type === 'VP'
      ? phrase.isRelative
        ? 'acl:relcl'
        : 'acl'
      : phrase.type === 'NP'
        ? 'nmod'
        : modifierRelation(phrase);
  parse.attach(phrase, subject, deprel, 'subject-modifier', subject.lastNoun);
}

function attachToClause(parse: Parse, phrase: Phrase): void {
  const before = parse.beside(phrase, -1);
  if (before?.type === 'VP') return attachComplement(parse, phrase, before);
  if (before?.lastNoun !== undefined && phrase.type === 'NP' && phrase.marker) {
    parse.attach(phrase, before, 'nmod', 'noun-modifier', before.lastNoun);
  }
}

/** The relation of a phrase that is neither a noun phrase nor a clause. */
export function modifierRelation({ type, word }: Phrase): string {
  if (type === 'ADVP') return hasTag(word, 'ADV', 'PART', 'ADJ', 'ADP') ? 'advmod' : 'dep';
  if (type === 'PP' || type === 'SBAR' || type === 'CONJ') return type === 'PP' ? 'obl' : 'dep';
  return defaultRelation(word);
}

export function attachModifier(parse: Parse, phrase: Phrase, verb: Phrase): void {
  const nominal = phrase.marker
    ? 'obl'
    : TIME_NOUNS.has(phrase.word.lemma.toLowerCase())
      ? 'obl:unmarked'
      : hasTag(phrase.word, 'PROPN')
        ? 'vocative'
        : 'dep';
  const deprel = phrase.type === 'NP' ? nominal : phrase.type === 'ADJP' ? 'advcl' : modifierRelation(phrase);
  parse.attach(phrase, verb, deprel, 'clause-modifier');
}

function attachComplement(parse: Parse, phrase: Phrase, verb: Phrase): void {
  const { has, word } = verb;
  const isAdjacent = !/[,;:(-]/.test(parse.signsBefore(phrase));
  const attach = (deprel: string, rule: string): void => parse.attach(phrase, verb, deprel, rule);
  if (phrase.type === 'NP' && phrase.marker) {
    const describesNoun =
      NOUN_PREPOSITIONS.has(phrase.marker) ||
      (phrase.marker !== 'to' && (has.has('obl') || hasTag(word, 'NOUN')));
    if (verb.lastNoun !== undefined && isAdjacent && describesNoun)
      return parse.attach(phrase, verb, 'nmod', 'noun-modifier', verb.lastNoun);
    return attach(verb.isPassive && phrase.marker === 'by' ? 'obl:agent' : 'obl', 'oblique');
  }
  if (phrase.type === 'ADJP' && hasTag(word, 'VERB') && isAdjacent) return attach('xcomp', 'predicative');
  if (phrase.type !== 'NP' || (TIME_NOUNS.has(phrase.word.lemma.toLowerCase()) && word.lemma !== 'have'))
    return attachModifier(parse, phrase, verb);
  if (has.has('expl') && !has.has('nsubj')) return attach('nsubj', 'existential');
  if (!hasTag(word, 'VERB') || has.has('obj') || !isAdjacent || SUBJECT_PRONOUNS.has(spelling(phrase.word))) {
    if (verb.lastNoun === undefined)
      return attach(isAdjacent ? 'obl:unmarked' : 'parataxis', 'loose-nominal');
    return parse.attach(phrase, verb, isAdjacent ? 'nmod:unmarked' : 'conj', 'loose-nominal', verb.lastNoun);
  }
  if (LINKING_VERBS.has(word.lemma) && !isGerund(word)) return attach('xcomp', 'predicative');
  const next = parse.beside(phrase, 1);
  const isRecipient =
    GIVING_VERBS.has(word.lemma) && !has.has('iobj') && isBareNominal(next) && !parse.signsBefore(next);
  attach(isRecipient ? 'iobj' : 'obj', 'object');
}
