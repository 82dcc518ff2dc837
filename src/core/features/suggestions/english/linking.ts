import { wordSet } from '#core/edits';
import { attachModifier, modifierRelation } from './clauses.js';
import { isFinite } from './nominals.js';
import type { Parse, Phrase } from './phrases.js';
import { hasTag } from './words.js';

const REPORTING_VERBS = wordSet(
  'say think know believe hope guess tell ask wonder feel mean see show suggest claim hear realize understand ' +
    'wish suppose find note report add explain agree assume decide remember sure glad',
);
const COMPLEMENTISERS = wordSet('that whether what how why who which');
/** Verbs whose object is also the subject of the verb after it. */
const CONTROL_VERBS = wordSet(
  'want ask tell allow expect need help get force urge encourage require like let make',
);

/** Joins the phrases that are left under the main clause, and returns that. */
export function linkClauses(parse: Parse): Phrase | undefined {
  // The clauses whose right end is the present place, outermost first.
  let open: Phrase[] = [];
  for (const phrase of parse.each()) {
    const host = open.length > 0 ? attachToOpen(parse, phrase, open) : undefined;
    open = host ? [...open.slice(0, open.indexOf(host) + 1), phrase] : [phrase];
  }

  const { phrases } = parse;
  const main =
    phrases.find(isMainClause) ??
    phrases.find(isFinite) ??
    phrases.find(({ type }) => type === 'NP') ??
    phrases[0];
  for (const phrase of parse.each()) {
    if (!main || phrase === main) continue;
    if (phrase.head > main.head) parse.attach(phrase, main, looseRelation(phrase), 'loose-phrase');
    else if (phrase.type === 'VP') parse.attach(phrase, main, 'advcl', 'fronted-clause');
    else attachModifier(parse, phrase, main);
  }
  return main;
}

const isMainClause = (phrase: Phrase): boolean =>
  isFinite(phrase) && !phrase.isRelative && phrase.marker === undefined;

function looseRelation(phrase: Phrase): string {
  if (phrase.type === 'VP') return 'parataxis';
  return phrase.type === 'NP' ? (phrase.marker ? 'nmod' : 'appos') : modifierRelation(phrase);
}

/** Attaches a clause to one of the open phrases, and returns which; nothing for a clause that may be the main one. */
function attachToOpen(parse: Parse, clause: Phrase, open: readonly Phrase[]): Phrase | undefined {
  if (clause.type !== 'VP') return undefined;
  const [outer, inner] = [open[0]!, open.at(-1)!];
  const signs = parse.signsBefore(clause).replace(/["“]/g, '');
  const to = (host: Phrase, deprel: string, rule: string, head?: number): Phrase => {
    parse.attach(clause, host, deprel, rule, head);
    return host;
  };
  const { lastNoun, word } = inner;
  if (clause.has.has('cc') && inner.type === 'VP') {
    const isAlike = (other: Phrase): boolean =>
      other.type === 'VP' &&
      (clause.has.has('nsubj')
        ? other === outer || (!signs && isFinite(other))
        : isFinite(other) || other.verbForm === clause.verbForm || clause.word.lemma === clause.word.form);
    const partner = open.findLast((other) => isAlike(other) && parse.links[other.head]?.deprel !== 'conj');
    return to(partner ?? outer, 'conj', 'coordination');
  }
  if (clause.isRelative)
    return to(inner, lastNoun === undefined ? 'advcl' : 'acl:relcl', 'relative-clause', lastNoun);
  if (!isFinite(clause)) {
    const isControlled =
      !clause.marker &&
      !signs &&
      inner.type === 'VP' &&
      (CONTROL_VERBS.has(word.lemma) || (lastNoun === undefined && !inner.has.has('obl')));
    if (isControlled && clause.verbForm !== 'participle') return to(inner, 'xcomp', 'open-complement');
    const describesNoun = !signs && (clause.marker === undefined || ['of', 'for'].includes(clause.marker));
    if (lastNoun !== undefined && (describesNoun || inner.type !== 'VP'))
      return to(inner, 'acl', 'noun-clause', lastNoun);
    return to(inner, 'advcl', 'adverbial-clause');
  }
  if (inner.type !== 'VP') return undefined;
  const reports = REPORTING_VERBS.has(word.lemma) && !inner.has.has('ccomp');
  if (clause.marker !== undefined) {
    if (clause.marker === 'that' && lastNoun !== undefined && !reports)
      return to(inner, 'acl:relcl', 'relative-clause', lastNoun);
    const isComplement = COMPLEMENTISERS.has(clause.marker) || (reports && clause.marker === 'if' && !signs);
    return isComplement
      ? to(inner, 'ccomp', 'complement-clause')
      : to(signs && isMainClause(outer) ? outer : inner, 'advcl', 'adverbial-clause');
  }
  if (!signs && CONTROL_VERBS.has(word.lemma) && hasTag(clause.word, 'VERB'))
    return to(inner, 'xcomp', 'open-complement');
  if (reports && (!signs || isMainClause(outer))) return to(inner, 'ccomp', 'complement-clause');
  if (!signs && lastNoun !== undefined && clause.has.has('nsubj') && isMainClause(outer))
    return to(inner, 'acl:relcl', 'relative-clause', lastNoun);
  return isMainClause(outer) ? to(outer, signs ? 'parataxis' : 'ccomp', 'juxtaposition') : undefined;
}
