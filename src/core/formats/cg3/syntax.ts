/** A line of a sentence, by its position from 0, without its indentation. */
export interface Placed {
  readonly place: number;
  readonly text: string;
}

interface RawReading {
  readonly isRemoved: boolean;
  /** The main line, then its sub-readings. */
  readonly parts: Placed[];
}

export interface Cohort {
  readonly place: number;
  readonly form: string;
  /** What follows the word form on its line. */
  readonly tags: string;
  readonly readings: RawReading[];
  readonly textsAfter: Placed[];
  /** The indentation of its main readings. */
  indent?: string;
}

export interface ParsedLines {
  /** Comments and text before the first cohort. */
  readonly lead: Placed[];
  readonly cohorts: Cohort[];
}

const COHORT = /^"<(.*)>"(?:\s(.*))?$/s;
const READING = /^(;?)([ \t\u00A0]*)(".*"(?:\s.*)?)$/s;
const TAB_COLUMNS = 8;

/** An indented line is a cohort only without tags, as the word form could also be a lemma. */
function matchCohort(line: string): RegExpExecArray | null {
  const match = COHORT.exec(line.trim());
  return match && (line.startsWith('"') || match[2] === undefined) ? match : null;
}

/** A tab and eight spaces are the same level. */
function isDeeper(indent: string, main: string): boolean {
  const width = (text: string): number => text.replaceAll('\t', ' '.repeat(TAB_COLUMNS)).length;
  return indent.length > main.length && width(indent) > width(main);
}

/** Sorts the lines of a CG3 stream into cohorts. A line that is neither cohort nor reading is text. */
export function parseLines(lines: readonly string[]): ParsedLines {
  const lead: Placed[] = [];
  const cohorts: Cohort[] = [];
  let mainIndent = '';
  let isInRemovedCohort = false;

  lines.forEach((line, place) => {
    const text = line.trimEnd();
    if (text === '') return;
    const [isCohort, form = '', tags = ''] = matchCohort(text) ?? [];
    isInRemovedCohort = /^; ?"<.*>"/s.test(text) || (isInRemovedCohort && text.startsWith(';'));
    if (isCohort) return void cohorts.push({ place, form, tags: tags.trim(), readings: [], textsAfter: [] });

    const cohort = cohorts.at(-1);
    const [, mark, indent = '', body] = (cohort && !isInRemovedCohort && READING.exec(text)) || [];
    if (!cohort || body === undefined) return void (cohort?.textsAfter ?? lead).push({ place, text: line });
    const last = cohort.readings.at(-1);
    const isRemoved = mark === ';';
    if (last && isDeeper(indent, mainIndent) && (isRemoved || !last.isRemoved)) {
      // A sub-reading that was removed from a reading that stays is no word, and is kept as text.
      if (last.isRemoved === isRemoved) last.parts.push({ place, text: body });
      else cohort.textsAfter.push({ place, text: line });
    } else {
      cohort.readings.push({ isRemoved, parts: [{ place, text: body }] });
      mainIndent = indent;
      if (!isRemoved) cohort.indent ??= indent;
    }
  });
  return { lead, cohorts };
}
