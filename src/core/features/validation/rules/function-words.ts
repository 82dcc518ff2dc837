import { message } from '#core/common';
import type { Code } from '../codes.js';
import type { Entry } from '../entry.js';
import type { Report } from '../finding.js';
import { wordsInGap } from './punctuation.js';

interface Leaf {
  readonly code: Code;
  /** The relations of the dependents that it may have all the same. */
  readonly exceptions: ReadonlySet<string>;
}

const OF_FIXED = ['conj', 'goeswith', 'punct', 'reparandum'];
const OF_CONJUNCTION = [...OF_FIXED, 'fixed'];
const OF_AUXILIARY = [...OF_CONJUNCTION, 'cc'];
const OF_MARKER = [...OF_AUXILIARY, 'advmod', 'obl'];
const OF_DETERMINER = [...OF_MARKER, 'case', 'clf', 'compound', 'det', 'discourse', 'flat', 'parataxis'];
const OF_POSSESSIVE = ['acl', 'appos', 'nmod'];

const leaf = (code: Code, exceptions: readonly string[]): Leaf => ({ code, exceptions: new Set(exceptions) });

const LEAVES: ReadonlyMap<string, Leaf> = new Map([
  ['aux', leaf('leaf-aux-cop', OF_AUXILIARY)],
  ['case', leaf('leaf-mark-case', OF_MARKER)],
  ['cc', leaf('leaf-cc', OF_CONJUNCTION)],
  ['clf', leaf('leaf-clf', OF_MARKER)],
  ['cop', leaf('leaf-aux-cop', OF_AUXILIARY)],
  ['det', leaf('leaf-det', OF_DETERMINER)],
  ['fixed', leaf('leaf-fixed', OF_FIXED)],
  ['goeswith', leaf('leaf-goeswith', [])],
  ['mark', leaf('leaf-mark-case', OF_MARKER)],
  ['punct', leaf('leaf-punct', ['punct'])],
]);

/** UD attaches dependents to content words, so function words and punctuation are leaves as a rule. */
export function checkFunctionWord(word: Entry, words: readonly Entry[], report: Report): void {
  const rule = LEAVES.get(word.relation);
  if (!rule) return;
  for (const child of word.children) {
    if (rule.exceptions.has(child.relation) || isExcused(child, word, words)) continue;
    const text = message(
      '{{head}} is {{relation}} and takes no {{deprel}}. Attach {{word}} to a content word instead.',
      { head: word.label, relation: word.relation, deprel: child.relation, word: child.label },
    );
    report(rule.code, child, text, 'HEAD');
  }
}

function isExcused(child: Entry, word: Entry, words: readonly Entry[]): boolean {
  // Punctuation inside a gap has nowhere else to go without crossing an arc.
  if (child.relation === 'punct') return wordsInGap(word, words).length > 0;
  if (child.relation === 'advmod') return word.relation !== 'punct' && isNegator(child);
  return word.relation === 'det' && word.feature('Poss') === 'Yes' && OF_POSSESSIVE.includes(child.relation);
}

function isNegator(word: Entry): boolean {
  return (word.upos === 'PART' || word.upos === 'ADV') && word.feature('Polarity') === 'Neg';
}
