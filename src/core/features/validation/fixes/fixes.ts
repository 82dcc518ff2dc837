import { type Message, message } from '#core/common';
import type { Code } from '../codes.js';
import { SentenceChecker } from '../sentence-checker.js';
import { orderDeps, orderFeatures, tidyMisc } from './fields.js';
import { closeWithOneLine, normalize, raiseComments, renumber, separateByTabs, tidySpaces } from './lines.js';
import type { Repair, RepairContext } from './repair.js';
import { giveId, spaceFromText, textFromWords, tidySpaceAfter, trimText } from './text.js';

export interface Fix {
  readonly name: string;
  /** What it does, as a button says it. */
  readonly label: Message;
}

interface Remedy extends Fix {
  readonly codes: readonly Code[];
  readonly repair: Repair;
}

const TEXT_AT_ODDS: readonly Code[] = ['missing-spaceafter', 'text-form-mismatch', 'text-extra-chars'];

/** Where a code has several, the one that keeps more of what was written comes first. */
const REMEDIES: readonly Remedy[] = [
  {
    name: 'normalize',
    label: message('Normalise to NFC'),
    codes: ['unicode-normalization'],
    repair: normalize,
  },
  {
    name: 'spaces',
    label: message('Tidy the fields'),
    codes: [
      'empty-column',
      'empty-string-in-xpos',
      'invalid-whitespace',
      'leading-whitespace',
      'trailing-whitespace',
      'repeated-whitespace',
    ],
    repair: tidySpaces,
  },
  { name: 'tabs', label: message('Separate by tabs'), codes: ['number-of-columns'], repair: separateByTabs },
  {
    name: 'closing',
    label: message('End with one empty line'),
    codes: ['pseudo-empty-line', 'missing-empty-line', 'empty-sentence'],
    repair: closeWithOneLine,
  },
  {
    name: 'comments',
    label: message('Move the comment up'),
    codes: ['misplaced-comment'],
    repair: raiseComments,
  },
  {
    name: 'renumber',
    label: message('Renumber'),
    codes: ['word-id-sequence', 'word-interval-out'],
    repair: renumber,
  },
  {
    name: 'features',
    label: message('Sort the features'),
    codes: ['unsorted-features', 'unsorted-feature-values', 'repeated-feature', 'repeated-feature-value'],
    repair: orderFeatures,
  },
  {
    name: 'deps',
    label: message('Sort DEPS'),
    codes: ['unsorted-deps', 'unsorted-deps-2', 'repeated-deps'],
    repair: orderDeps,
  },
  {
    name: 'misc',
    label: message('Tidy MISC'),
    codes: ['empty-misc', 'misc-extra-space', 'repeated-misc'],
    repair: tidyMisc,
  },
  {
    name: 'space-after',
    label: message('Correct SpaceAfter'),
    codes: ['nospaceafter-yes', 'spaceafter-value', 'spaceafter-empty-node', 'spaceafter-mwt-node'],
    repair: tidySpaceAfter,
  },
  {
    name: 'spacing',
    label: message('Set SpaceAfter from the text'),
    codes: TEXT_AT_ODDS,
    repair: spaceFromText,
  },
  {
    name: 'text',
    label: message('Write the text from the words'),
    codes: ['missing-text', 'empty-text', ...TEXT_AT_ODDS],
    repair: textFromWords,
  },
  {
    name: 'trim-text',
    label: message('Trim the text'),
    codes: ['text-trailing-whitespace'],
    repair: trimText,
  },
  {
    name: 'id',
    label: message('Give a new id'),
    codes: ['missing-sent-id', 'invalid-sent-id', 'non-unique-sent-id'],
    repair: giveId,
  },
];

function remediesFor(code: string): Remedy[] {
  return REMEDIES.filter(({ codes }) => codes.some((listed) => listed === code));
}

/** The fixes that may serve for findings with this code. */
export function fixesFor(code: string): Fix[] {
  return remediesFor(code).map(({ name, label }) => ({ name, label }));
}

/** The sentence as the first fix that applies would leave it. Undefined when the fault needs a person. */
export function mend(
  text: string,
  code: string,
  context: RepairContext,
): { fix: Fix; text: string } | undefined {
  for (const { name, label, repair } of remediesFor(code)) {
    // `nospaceafter-yes` is reported on the first token line, wherever it is.
    const mended = repair(text, code === 'nospaceafter-yes' ? { ...context, line: undefined } : context);
    if (mended !== text && helps(text, mended, code, context)) return { fix: { name, label }, text: mended };
  }
  return undefined;
}

/** A repair may tidy a line and leave the fault. One between sentences, such as a repeated id, cannot be seen here. */
function helps(text: string, mended: string, code: string, { columns }: RepairContext): boolean {
  const checker = new SentenceChecker({ level: 2 }, columns);
  const [before = 0, after = 0] = [text, mended].map(
    (version) => checker.check(version).findings.filter((finding) => finding.code === code).length,
  );
  return before === 0 || after < before;
}
