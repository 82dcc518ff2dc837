import { message } from '#core/common';
import { UNSET } from '#core/model';
import type { Code } from '../codes.js';
import { type Entry, labelsOf } from '../entry.js';
import type { Report } from '../finding.js';

/** The words between a head and the last of its parts that are no part of it. */
function intruders(head: Entry, parts: readonly Entry[], words: readonly Entry[]): Entry[] {
  return words.slice(head.position, parts.at(-1)?.position).filter((word) => !parts.includes(word));
}

export function checkFixedExpression(head: Entry, words: readonly Entry[], report: Report): void {
  const parts = head.children.filter((child) => child.relation === 'fixed');
  if (parts.length === 0) return;
  if (!head.feature('ExtPos')) {
    const text = message(
      '{{word}} heads a fixed expression. Give it ExtPos, the part of speech of the whole.',
      {
        word: head.label,
      },
    );
    report('fixed-without-extpos', head, text, 'FEATS');
  }
  const gap = intruders(head, parts, words).filter((word) => word.relation !== 'punct');
  if (gap.length > 0) {
    const text = message(
      'The fixed expression of {{word}} is interrupted by {{words}}. Check that it is one.',
      {
        word: head.label,
        words: labelsOf(gap),
      },
    );
    report('fixed-gap', head, text);
  }
}

/** Judges the first part of a word that was written with a space in it. */
export function checkBrokenWord(head: Entry, words: readonly Entry[], report: Report): void {
  const parts = head.children.filter((child) => child.relation === 'goeswith');
  if (parts.length === 0) return;
  const word = head.label;
  if (parts.some((part) => part.position < head.position) || intruders(head, parts, words).length > 0) {
    const text = message('The goeswith parts of {{word}} must follow it directly. Check their heads.', {
      word,
    });
    report('goeswith-gap', head, text);
  }
  const whole = [head, ...parts].sort((a, b) => a.position - b.position);
  if (whole.slice(0, -1).some((part) => part.isJoinedToNext)) {
    const text = message('No space parts {{word}} from its goeswith. Merge them into one word.', { word });
    report('goeswith-nospace', head, text, 'MISC');
  }
  if (head.feature('Typo') !== 'Yes') {
    const text = message('{{word}} has a goeswith part. Give it Typo=Yes.', { word });
    report('goeswith-missing-typo', head, text, 'FEATS');
  }
}

/** Judges a later part of such a word: the first part carries all the annotation. */
export function checkLaterPart(part: Entry, report: Report): void {
  const expect = (code: Code, column: string, found: string, expected: string): void => {
    if (found === expected) return;
    const text = message('{{word}} is a goeswith part. Set its {{column}} to "{{expected}}".', {
      word: part.label,
      column,
      expected,
    });
    report(code, part, text, column);
  };
  expect('goeswith-lemma', 'LEMMA', part.lemma, UNSET);
  expect('goeswith-upos', 'UPOS', part.upos, 'X');
  expect('goeswith-feats', 'FEATS', part.feats, UNSET);
  if (part.deps !== UNSET) expect('goeswith-edeps', 'DEPS', part.deps, `${part.head}:${part.deprel}`);
}
