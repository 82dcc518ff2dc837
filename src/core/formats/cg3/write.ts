import { cellOf } from '#core/conllu';
import { type MultiwordToken, type Sentence, UNSET, type Word } from '#core/model';
import { carriedLines, type OtherReading, otherReadings, ownMisc, shownPlace } from './carried.js';
import { type Analysis, compoundParts, namedTag, readAnalysis, splitTags, writeAnalysis } from './reading.js';

export interface Cg3Line {
  /** Which line of which cohort this is. */
  readonly slot: string;
  /** With tabs for indentation. */
  readonly text: string;
}

export interface Cg3Style {
  /** Writes DEPS and MISC too, as tags. */
  readonly isComplete?: boolean;
  /** What to call each word in `#2->4`, instead of its position. */
  readonly numbers?: readonly string[];
}

type Link = Analysis['link'];

/** Whether a word is blank because its cohort has no reading left, and not because that reading says nothing. */
export function showsNoReading(parts: readonly string[], others: readonly OtherReading[]): boolean {
  const areAllRemoved = others.every(({ isRemoved }) => isRemoved) && shownPlace(others) === others.length;
  return areAllRemoved && parts.join() === '"_"';
}

export function slotOf(...path: (string | number)[]): string {
  return path.join(' ');
}

export function wordsOf(token: Word | MultiwordToken): Word[] {
  return token.kind === 'word' ? [token] : token.words;
}

/** The words of a cohort, as the lines of its shown reading describe them. Heads are left out. */
export function analysesOf(token: Word | MultiwordToken, isComplete = false): Analysis[] {
  return wordsOf(token).map((word) => ({
    lemma: word.lemma,
    upos: word.upos,
    xpos: word.xpos,
    feats: word.feats,
    deprel: word.deprel,
    deps: isComplete ? cellOf(word, 'DEPS') : UNSET,
    misc: isComplete ? ownMisc(word) : UNSET,
    ...(word !== token && word.form !== word.lemma && { form: word.form }),
    otherTags: carriedLines(word, 'ReadingTags').flatMap(splitTags),
  }));
}

/** The sub-readings that give the earlier parts of a compound. */
export function compoundOf(token: Word | MultiwordToken): string[] {
  return token.kind === 'word' ? compoundParts(['', ...carriedLines(token, 'Compound')]) : [];
}

/** A range that covers fewer than two words cannot be a cohort with sub-readings. */
function cohortTokens(sentence: Sentence): (Word | MultiwordToken)[] {
  const byFirstWord = new Map(sentence.multiwordTokens.map((token) => [token.words[0], token]));
  const covered = new Set<Word>();
  return sentence.words.flatMap((word): (Word | MultiwordToken)[] => {
    if (covered.has(word)) return [];
    const token = byFirstWord.get(word);
    if (!token || token.words.length < 2) return [word];
    for (const part of token.words) covered.add(part);
    return [token];
  });
}

/** An unattached word has a number only when others depend on it, and is then its own head. */
function linksOf({ words }: Sentence, numbers: readonly string[] = []): Map<Word, Link> {
  const numberOf = new Map(words.map((word, place) => [word, numbers[place] ?? `${place + 1}`]));
  const parents = new Set(words.map((word) => word.parent));
  return new Map(
    [...numberOf].map(([word, self]) => {
      const head = word.head?.kind === 'root' ? '0' : word.parent && numberOf.get(word.parent);
      return [word, head || parents.has(word) ? { self, head: head ?? self } : undefined];
    }),
  );
}

export function cg3Lines(sentence: Sentence, { isComplete, numbers }: Cg3Style = {}): Cg3Line[] {
  const links = linksOf(sentence, numbers);
  const comments = sentence.comments.map(({ text }, at) => ({
    slot: slotOf('comment', at),
    text: text.trimEnd(),
  }));
  const cohorts = cohortTokens(sentence).flatMap((token, cohort) => {
    const textLines = (key: 'TextBefore' | 'TextAfter'): Cg3Line[] =>
      carriedLines(token, key).map((text, at) => ({ slot: slotOf(cohort, key, at), text }));
    const ownLinks = wordsOf(token).map((word) => links.get(word));
    const after = textLines('TextAfter');
    const readings = readingsToWrite(token, ownLinks, isComplete).flatMap(({ isRemoved, parts }, reading) => {
      const own = parts.map((part, depth) => ({
        slot: slotOf(cohort, reading, depth),
        text: `${isRemoved ? ';' : ''}${'\t'.repeat(depth + 1)}${part}`,
      }));
      // After a removed reading, a removed sub-reading that was kept as text would become a part of it.
      while (!isRemoved && /^;\s+"[^<]/.test(after[0]?.text ?? '')) own.push(...after.splice(0, 1));
      return own;
    });
    const head = { slot: slotOf(cohort), text: cohortLine(token, isComplete) };
    return [...textLines('TextBefore'), head, ...readings, ...after];
  });
  return [...comments, ...cohorts];
}

function cohortLine(token: Word | MultiwordToken, isComplete = false): string {
  const own = { feats: token.feats, misc: isComplete ? ownMisc(token) : UNSET };
  const fields = token.kind === 'multiword' ? (['feats', 'misc'] as const) : [];
  const named = fields.flatMap((field) => (own[field] === UNSET ? [] : namedTag(field, own[field])));
  return [`"<${token.form}>"`, ...carriedLines(token, 'CohortTags'), ...named].join(' ');
}

function readingsToWrite(
  token: Word | MultiwordToken,
  links: readonly Link[],
  isComplete = false,
): { isRemoved: boolean; parts: readonly string[] }[] {
  const others = otherReadings(token);
  const linked = (text: string, link: Link): string =>
    link && !readAnalysis(text).link ? `${text} #${link.self}->${link.head}` : text;
  const readings = others.map(({ isRemoved, parts }) => ({
    isRemoved,
    parts: parts.map((text, depth) => linked(text, links[compoundParts(parts).length > 0 ? 0 : depth])),
  }));
  const parts = [
    ...analysesOf(token, isComplete).map((analysis, at) => writeAnalysis({ ...analysis, link: links[at] })),
    ...compoundOf(token).map((text) => linked(text, links[0])),
  ];
  // The shown reading is the first that is not removed, or it would not be the shown one on reading back.
  const firstLive = others.findIndex((reading) => !reading.isRemoved);
  const place = Math.min(shownPlace(others), firstLive < 0 ? Infinity : firstLive);
  const hasNone = others.length > 0 && showsNoReading(parts, others);
  return hasNone ? readings : readings.toSpliced(place, 0, { isRemoved: false, parts });
}

/** A sentence as CG3, with its blank line. */
export function writeCg3Sentence(sentence: Sentence, style: Cg3Style = {}): string {
  return `${cg3Lines(sentence, style)
    .map(({ text }) => `${text}\n`)
    .join('')}\n`;
}
