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
/** Indented tags without the lemma that should precede them. */
const BARE_READING = /^(;?)([ \t\u00A0]+)([^\s"<:;#].*|#\d+(?:->|→).*|<.*\s[@#].*)$/s;
const SYNTAX_TAG = /\s(?:@\S|#\d+(?:->|→))/;
const SENTENCE_MARK = /^"?<(\/?)s(?: [^>]*)?>"?$/;
const TAB_COLUMNS = 8;

/** Which edge of a sentence a line such as `<s>` or `"</s>"` marks. */
export function sentenceEdge(line: string): 'start' | 'end' | undefined {
  const slash = SENTENCE_MARK.exec(line.trim())?.[1];
  return slash === undefined ? undefined : slash ? 'end' : 'start';
}

/** `"<s>"` is also the cohort of the word "s". Then it has readings, unless no cohort has any. */
function isSentenceMark(lines: readonly string[], place: number): boolean {
  const edge = sentenceEdge(lines[place] ?? '');
  if (!edge || isIndented(lines.slice(place + 1, place + 3).find((line) => line.trim() !== ''))) return false;
  return edge === 'end' || lines.some((line) => isIndented(line) || sentenceEdge(line) === 'end');
}

function isIndented(line = ''): boolean {
  return !matchCohort(line) && (READING.test(line) || BARE_READING.test(line));
}

/** A reading's mark of removal, indentation and text. One without a lemma is given `"_"`. */
function matchReading(line: string, { readings, textsAfter }: Cohort): (string | undefined)[] {
  const [, ...quoted] = READING.exec(line) ?? [];
  const [, mark, indent, tags] = BARE_READING.exec(line) ?? [];
  const isBare =
    tags !== undefined && (SYNTAX_TAG.test(line) || (textsAfter.length === 0 && readings.every(lacksLemma)));
  return isBare ? [mark, indent, `${NO_LEMMA} ${tags}`] : quoted;
}

const NO_LEMMA = '"_"';
const lacksLemma = ({ parts }: RawReading): boolean => parts[0]?.text.startsWith(NO_LEMMA) ?? false;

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
    const [isCohort, form = '', tags = ''] = (!isSentenceMark(lines, place) && matchCohort(text)) || [];
    isInRemovedCohort = /^; ?"<.*>"/s.test(text) || (isInRemovedCohort && text.startsWith(';'));
    if (isCohort) return void cohorts.push({ place, form, tags: tags.trim(), readings: [], textsAfter: [] });

    const cohort = cohorts.at(-1);
    const isOpen = cohort && !isInRemovedCohort && !sentenceEdge(text);
    const [mark, indent = '', body] = isOpen ? matchReading(text, cohort) : [];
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
