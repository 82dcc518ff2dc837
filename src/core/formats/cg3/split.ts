import { UserError } from '#core/common';
import { checkedLines, checkTokenCount } from '#core/conllu';
import { type Cohort, parseLines, sentenceEdge } from './syntax.js';

/** A sentence as its CG3 file has it, with the blank lines after it. */
export interface Cg3Block {
  readonly origin: string;
  readonly line: number;
}

/** The lines of a text, each with its end. */
export function linesWithEnds(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n|\n|\r)|[^\r\n]+/g) ?? [];
}

function ownNumber(cohort: Cohort): string | undefined {
  return /\s#(\d+)(?:->|→)/.exec(cohort.readings[0]?.parts[0]?.text ?? '')?.[1];
}

function lastPlace(cohort: Cohort): number {
  return cohort.readings.at(-1)?.parts.at(-1)?.place ?? cohort.place;
}

/**
 * Cuts a stream into sentences: at blank lines and `<s>` marks, before `# sent_id`, and where numbering starts again.
 * A stream that has none of these, nor dependencies, is cut after each full stop, `!` and `?`.
 */
export function splitCg3(text: string): Cg3Block[] {
  const lines = checkedLines(text);
  const { cohorts } = parseLines(lines);
  if (cohorts.length === 0) {
    if (text.trim() === '') return [];
    throw new UserError('Line 1: this is not CG3, as no line is a cohort such as "<word>".');
  }
  const starts = (isBreak: (last: Cohort, next: Cohort) => boolean): number[] =>
    cohorts.flatMap((next, at) => {
      const last = cohorts[at - 1];
      return last ? (startBetween(lines, lastPlace(last) + 1, next.place, isBreak(last, next)) ?? []) : [];
    });
  let cuts = starts((_, next) => ownNumber(next) === '1');
  const isUnmarked = cuts.length === 0 && !cohorts.some(ownNumber) && !lines[0]?.startsWith('#');
  if (isUnmarked)
    cuts = starts((last, next) => /^[.!?]+$/.test(last.form) && /^[\p{L}\p{N}]/u.test(next.form));

  const whole = linesWithEnds(text);
  let taken = 0;
  return [0, ...cuts].map((start, at) => {
    const end = cuts[at] ?? whole.length;
    let wordCount = 0;
    for (let cohort; (cohort = cohorts[taken]) && cohort.place < end; taken++) {
      wordCount += cohort.readings.find(({ isRemoved }) => !isRemoved)?.parts.length ?? 1;
    }
    checkTokenCount(wordCount, start + 1);
    return { origin: whole.slice(start, end).join(''), line: start + 1 };
  });
}

/** Where a sentence starts among the lines between two cohorts, if one does. */
function startBetween(
  lines: readonly string[],
  from: number,
  to: number,
  isBreak: boolean,
): number | undefined {
  const closing = lines.slice(from, to).findLastIndex((line) => sentenceEdge(line) === 'end');
  const first = from + closing + 1;
  const between = lines.slice(first, to + 1).map((line) => line.trim());
  const opening = between.slice(0, -1).findIndex((line) => sentenceEdge(line) === 'start');
  const blank = between.slice(0, opening < 0 ? undefined : opening).indexOf('');
  if (blank >= 0) return first + between.findIndex((line, at) => at > blank && line !== '');
  if (closing >= 0) return first;
  if (!isBreak && opening < 0 && !between.some((line) => /^#\s*sent_id\s*=/.test(line))) return undefined;
  const start = between.findIndex((line, at) => line.startsWith('#') || at === opening);
  return start < 0 ? to : first + start;
}
