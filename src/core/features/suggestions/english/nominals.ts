import { wordSet } from '#core/edits';
import type { Parse, Phrase } from './phrases.js';
import { hasTag, isPossessiveMark, QUESTION_ADVERBS, spelling, SUBJECT_PRONOUNS } from './words.js';

const PARTICLES = wordSet('up out off down away back over around');
const APPROXIMATORS = wordSet('only just even almost nearly about approximately');

export const isBareNominal = (phrase: Phrase | undefined): phrase is Phrase & { type: 'NP' } =>
  phrase?.type === 'NP' && phrase.marker === undefined;

export const isFinite = (phrase: Phrase | undefined): boolean => phrase?.verbForm === 'finite';

/** Builds noun phrases and prepositional phrases out of chunks. */
export function buildNominals(parse: Parse): void {
  attachPossessors(parse);
  attachParticles(parse);
  attachMarkers(parse);
  for (const phrase of parse.each()) {
    const host = parse.beside(phrase, -1);
    if (phrase.type === 'NP' && phrase.marker === 'of' && host?.type === 'NP') {
      parse.attach(phrase, host, 'nmod', 'of-phrase', host.lastNoun);
    }
  }
  attachConjuncts(parse);
  attachAppositions(parse);
}

function attachPossessors(parse: Parse): void {
  for (const phrase of parse.each()) {
    const next = parse.beside(phrase, 1);
    if (next?.type !== 'NP' || parse.signsBefore(next)) continue;
    if (phrase.type === 'NP' && isPossessiveMark(parse.words[phrase.last]))
      parse.attach(phrase, next, 'nmod:poss', 'possessor');
    else if (
      phrase.type === 'ADVP' &&
      APPROXIMATORS.has(spelling(phrase.word)) &&
      !hasTag(next.word, 'PRON')
    ) {
      const isNumber = hasTag(parse.words[next.first], 'NUM');
      parse.attach(phrase, next, 'advmod', 'approximator', isNumber ? next.first : next.head);
    }
  }
}

function attachParticles(parse: Parse): void {
  for (const phrase of parse.each()) {
    const verb = parse.beside(phrase, -1);
    if (
      phrase.type !== 'PP' ||
      !PARTICLES.has(spelling(phrase.word)) ||
      verb?.type !== 'VP' ||
      !hasTag(verb.word, 'VERB')
    )
      continue;
    if (spelling(parse.words[phrase.last + 1]) !== 'of')
      parse.attach(phrase, verb, 'compound:prt', 'particle');
  }
}

function attachMarkers(parse: Parse): void {
  for (const phrase of parse.phrases.toReversed()) {
    const next = parse.beside(phrase, 1);
    if (phrase.type !== 'PP' || !next || /[,.;:!?]/.test(parse.signsBefore(next))) continue;
    if (next.type === 'VP' ? isFinite(next) : !['NP', 'ADJP', 'ADVP'].includes(next.type)) continue;
    if (SUBJECT_PRONOUNS.has(spelling(next.word)) || QUESTION_ADVERBS.has(spelling(next.word))) continue;
    parse.attach(phrase, next, next.type === 'VP' ? 'mark' : 'case', 'preposition');
    next.marker = spelling(phrase.word);
    if (next.type !== 'VP') next.type = 'NP';
  }
}

/** "A, B and C", for noun phrases and for adjectives. */
function attachConjuncts(parse: Parse): void {
  for (const conjunction of parse.each()) {
    const [left, right] = [parse.beside(conjunction, -1), parse.beside(conjunction, 1)];
    if (
      conjunction.type !== 'CONJ' ||
      !left ||
      left.type !== right?.type ||
      !['NP', 'ADJP', 'ADVP'].includes(left.type)
    )
      continue;
    if (startsNewClause(parse, right) || (right.marker !== undefined && left.marker === undefined)) continue;
    const items = [left, right];
    for (let item = left; item.marker === undefined && parse.signsBefore(item) === ','; items.unshift(item)) {
      const before = parse.beside(item, -1);
      if (before?.type !== left.type) break;
      item = before;
    }
    parse.attach(conjunction, right, 'cc', 'coordination');
    const [host, ...others] = items as [Phrase, ...Phrase[]];
    const head = right.marker === undefined && !host.has.has('conj') ? host.lastNoun : undefined;
    for (const item of others) parse.attach(item, host, 'conj', 'coordination', head);
  }
}

/** Whether a noun phrase after a conjunction is the subject of a further clause. */
function startsNewClause(parse: Parse, phrase: Phrase): boolean {
  const next = parse.beside(phrase, parse.beside(phrase, 1)?.type === 'ADVP' ? 2 : 1);
  if (!isFinite(next)) return false;
  const before = parse.phrases.slice(0, parse.phrases.indexOf(phrase));
  return before.findLast(({ type }) => type === 'VP' || type === 'SBAR')?.type === 'VP';
}

function attachAppositions(parse: Parse): void {
  for (const phrase of parse.each()) {
    const host = parse.beside(phrase, -1);
    if (
      !isBareNominal(phrase) ||
      host?.type !== 'NP' ||
      host.lastNoun === undefined ||
      hasTag(phrase.word, 'PRON')
    )
      continue;
    const [signs, next] = [parse.signsBefore(phrase), parse.beside(phrase, 1)];
    const isSubject = next !== undefined && isFinite(next) && !parse.signsBefore(next);
    const closesOff = !next || parse.signsBefore(next) !== '' || next.marker !== undefined;
    if (signs.includes('(') || (signs !== '' && !isSubject && closesOff)) {
      parse.attach(phrase, host, 'appos', 'apposition', host.lastNoun);
    }
  }
}
