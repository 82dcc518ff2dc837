import type { Table } from '../entry.js';
import type { Report } from '../finding.js';
import { checkBrokenWord, checkFixedExpression, checkLaterPart } from './expressions.js';
import { checkFunctionWord } from './function-words.js';
import { checkPunctuation } from './punctuation.js';
import { checkArguments, checkAttachment, checkRootLabels } from './relations.js';
import { checkExpectedFeatures, checkTagAgainstRelation } from './tags.js';

/** The rules of the UD guidelines that hold in every language. */
export function checkGuidelines({ nodes, words }: Table, report: Report): void {
  for (const node of nodes) checkRootLabels(node, report);
  for (const word of words) {
    checkExpectedFeatures(word, report);
    checkTagAgainstRelation(word, report);
    checkAttachment(word, report);
    if (word.relation === 'punct') checkPunctuation(word, words, report);
    if (word.relation === 'goeswith') checkLaterPart(word, report);
    if (word.children.length === 0) continue;
    checkArguments(word, report);
    checkFunctionWord(word, words, report);
    checkFixedExpression(word, words, report);
    checkBrokenWord(word, words, report);
  }
}
