import { diffArrays } from 'diff';
import { UserError } from '#core/common';
import { countLineEnds, LINE_END, lineEndOf, readSentence, trailerStart, writeSentence } from '#core/conllu';
import type { Sentence } from '#core/model';
import { isComment, readCg3Sentence } from './read.js';
import { readAnalysis, writeAnalysis } from './reading.js';
import { linesWithEnds } from './split.js';
import { parseLines, type Placed } from './syntax.js';
import { type Cg3Line, cg3Lines, slotOf, writeCg3Sentence } from './write.js';

/** Where a line stands in the origin, and how the readings of its cohort are indented. */
interface Source {
  readonly place: number;
  readonly indent: string;
}

const COMPLETE = { isComplete: true };

/**
 * A sentence of a CG3 document, given as CoNLL-U, as its file is to hold it.
 * Each line of the `origin` that says what the sentence still says is kept as it is.
 * A sentence without one is set off from the `previous`, and gets its line ends.
 */
export function saveCg3Sentence(text: string, origin?: string, previous = ''): string {
  const old = origin === undefined ? undefined : readCg3Sentence(origin);
  if (origin !== undefined && old && writeSentence(old.sentence) === text) return origin;
  const sentence = readSentence(text);
  checkFits(sentence);
  const whole = writeCg3Sentence(sentence, COMPLETE);
  if (origin === undefined || !old)
    return (missingLineEnds(previous) + whole).replaceAll('\n', lineEndOf(previous));

  // The stream's own numbers serve for as long as they are unambiguous. Otherwise all lines with one are redone.
  const { numbers } = old;
  const before = cg3Lines(old.sentence, { ...COMPLETE, numbers });
  if (sentence.words.length === numbers.length) {
    const patched = patch(origin, before, cg3Lines(sentence, { ...COMPLETE, numbers }), () => true);
    if (says(patched, whole)) return patched;
  }
  const renumbered = patch(
    origin,
    before,
    cg3Lines(sentence, COMPLETE),
    (raw, line) => linkOf(raw) === linkOf(line),
  );
  return says(renumbered, whole) ? renumbered : whole.replaceAll('\n', lineEndOf(origin));
}

/** What a text lacks for a blank line at its end. */
function missingLineEnds(text: string): string {
  return text && '\n'.repeat(Math.max(0, 2 - countLineEnds(text.slice(trailerStart(text)))));
}

function checkFits(sentence: Sentence): void {
  const fits = sentence.rows.every(
    (row) =>
      row.kind === 'multiword' ||
      (row.kind === 'word' && row.head?.kind !== 'unresolved' && row.head !== row),
  );
  if (fits && sentence.words.length > 0) return;
  throw new UserError(
    'The sentence "{{text}}" has an empty node or a malformed line, which CG3 cannot hold. Save the file as CoNLL-U instead.',
    { text: sentence.text.slice(0, 60) },
  );
}

function linkOf(line: string): string | undefined {
  return /\s#\d+(?:->|→)\d*/.exec(line)?.[0].trim().replace('→', '->');
}

/** A line apart from the spacing and order of its tags. */
function meaningOf({ text }: Cg3Line): string {
  return text.replace(/(?<=^;?\t+)".*/s, (reading) => writeAnalysis(readAnalysis(reading)));
}

function says(cg3: string, whole: string): boolean {
  return writeCg3Sentence(readCg3Sentence(cg3).sentence, COMPLETE) === whole;
}

function sourcesOf(origin: string): Map<string, Source> {
  const { lead, cohorts } = parseLines(origin.split(LINE_END));
  const usual = cohorts.find((cohort) => cohort.indent)?.indent ?? '\t';
  const sources = new Map<string, Source>();
  const addAll = (lines: readonly Placed[], indent: string, ...path: (string | number)[]): void =>
    lines.forEach(({ place }, at) => sources.set(slotOf(...path, at), { place, indent }));

  addAll(lead.filter(isComment), usual, 'comment');
  addAll(
    lead.filter((line) => !isComment(line)),
    usual,
    0,
    'TextBefore',
  );
  cohorts.forEach(({ place, readings, textsAfter, indent: own }, cohort) => {
    const indent = own || usual;
    sources.set(slotOf(cohort), { place, indent });
    readings.forEach(({ parts }, reading) => addAll(parts, indent, cohort, reading));
    addAll(textsAfter, indent, cohort, 'TextAfter');
  });
  return sources;
}

/** Makes in the origin the changes that lead from the lines `before` to those `after`. */
function patch(
  origin: string,
  before: readonly Cg3Line[],
  after: readonly Cg3Line[],
  stillHolds: (raw: string, line: string) => boolean,
): string {
  const sources = sourcesOf(origin);
  const lineEnd = lineEndOf(origin);
  const isEnded = /[\r\n]$/.test(origin);
  const raw = linesWithEnds(isEnded ? origin : origin + lineEnd);
  // What stands in place of each line of the origin, after what precedes them all.
  const output = ['', ...raw];
  let anchor: Source = { place: -1, indent: '\t' };
  const add = (text: string): void => {
    const indented = text.replace(/(?<=^;?)\t+(?=")/, (tabs) => anchor.indent.repeat(tabs.length));
    output[anchor.place + 1] += indented + lineEnd;
  };

  let [from, to] = [0, 0];
  for (const { added, removed, count } of diffArrays(before.map(meaningOf), after.map(meaningOf))) {
    for (let step = 0; step < count; step++) {
      const source = added ? undefined : sources.get(before[from++]?.slot ?? '');
      const text = removed ? undefined : after[to++]?.text;
      anchor = source ?? anchor;
      const isKept = !added && text !== undefined && (!source || stillHolds(raw[source.place] ?? '', text));
      if (isKept) continue;
      if (source) output[source.place + 1] = '';
      if (text !== undefined) add(text);
    }
  }
  const patched = output.join('');
  return isEnded ? patched : patched.slice(0, -lineEnd.length);
}
