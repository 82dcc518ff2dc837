import { LINE_END } from '#core/conllu';
import { MultiwordToken, ROOT, type Row, type Sentence, UNSET, Word } from '#core/model';
import { asField, buildSentence } from '../build.js';
import { carryLines, setOtherReadings } from './carried.js';
import {
  type Analysis,
  blankAnalysis,
  compoundParts,
  readAnalysis,
  readNamedTag,
  splitTags,
} from './reading.js';
import { type Cohort, parseLines, type Placed } from './syntax.js';

export interface Cg3Sentence {
  readonly sentence: Sentence;
  /** The number by which the stream knows each word. It need not be the word's position. */
  readonly numbers: readonly string[];
}

interface ReadWord {
  readonly word: Word;
  readonly analysis: Analysis;
  readonly place: number;
}

const textsOf = (lines: readonly Placed[]): string[] => lines.map(({ text }) => text);

export function isComment({ text }: Placed): boolean {
  return text.startsWith('#');
}

/** Reads one sentence, whose lines have places from 0. Each cohort shows its first reading that is not removed. */
export function readCg3Sentence(
  origin: string,
  onMissingHead?: (place: number, head: string) => void,
): Cg3Sentence {
  const { lead, cohorts } = parseLines(origin.split(LINE_END));
  const read: ReadWord[] = [];
  const rows = cohorts.flatMap((cohort) => readCohort(cohort, read));
  const sentence = buildSentence(rows, textsOf(lead.filter(isComment)));
  const [first] = sentence.tokens;
  if (first) carryLines(first, 'TextBefore', textsOf(lead.filter((text) => !isComment(text))));

  const numbers = read.map(({ word, analysis }) => analysis.link?.self ?? word.id);
  const byNumber = new Map<string, Word>();
  for (const { word, analysis } of read.toReversed())
    if (analysis.link) byNumber.set(analysis.link.self, word);
  for (const { word, analysis, place } of read) {
    const { self, head } = analysis.link ?? {};
    if (!head || head === self) continue;
    const unnumbered = read[Number(head) - 1];
    word.head =
      head === '0'
        ? ROOT
        : (byNumber.get(head) ?? (unnumbered?.analysis.link ? null : unnumbered?.word) ?? null);
    if (!word.head) onMissingHead?.(place, head);
  }
  return { sentence, numbers };
}

/** Gives a word the fields of an analysis, but not its head. */
export function applyAnalysis(word: Word, { lemma, upos, xpos, feats, otherTags }: Analysis): void {
  Object.assign(word, { lemma, upos, xpos, feats });
  carryLines(word, 'ReadingTags', [otherTags.join(' ')]);
}

/** The form of a word within a multiword token. Few streams have one, and then the lemma stands in. */
export function formOfPart({ form, lemma }: Analysis): string {
  return form ?? lemma;
}

function readCohort(cohort: Cohort, read: ReadWord[]): Row[] {
  const form = asField(cohort.form);
  const shown = cohort.readings.find((reading) => !reading.isRemoved);
  const compound = compoundParts(textsOf(shown?.parts ?? []));
  const wordLines = compound.length > 0 ? shown?.parts.slice(0, 1) : shown?.parts;
  const parts = wordLines?.map(({ text, place }) => ({ analysis: readAnalysis(text), place })) ?? [
    { analysis: blankAnalysis(), place: cohort.place },
  ];
  const words = parts.map(({ analysis, place }) => {
    const word = new Word(parts.length > 1 ? formOfPart(analysis) : form);
    if (parts.length === 1 && analysis.form) analysis.otherTags.unshift(`"<${analysis.form}>"`);
    word.deprel = analysis.deprel;
    word.misc = analysis.misc;
    // The IDs are those of CoNLL-U, and find their nodes when the sentence is read from its text.
    if (analysis.deps !== UNSET)
      word.deps = [{ head: { kind: 'unresolved', id: analysis.deps }, deprel: '' }];
    applyAnalysis(word, analysis);
    read.push({ word, analysis, place });
    return word;
  });

  const token = words.length === 1 && words[0] ? words[0] : new MultiwordToken(form, words);
  const tags = splitTags(cohort.tags).filter((tag) => {
    const [field, value = UNSET] = (token.kind === 'multiword' && readNamedTag(tag)) || [];
    if (field === 'feats' || field === 'misc') token[field] = value;
    return field !== 'feats' && field !== 'misc';
  });
  carryLines(token, 'CohortTags', [tags.join(' ')]);
  const withoutLinks = (texts: readonly string[], isOneWord: boolean): string[] =>
    texts.map((text, depth) => withoutLink(text, parts[isOneWord ? 0 : depth]?.analysis));
  carryLines(token, 'Compound', withoutLinks(compound, true));
  const others = cohort.readings.flatMap((reading, place) => {
    const own = textsOf(reading.parts);
    const texts = withoutLinks(own, compoundParts(own).length > 0);
    return reading === shown ? [] : [{ number: place + 1, isRemoved: reading.isRemoved, parts: texts }];
  });
  setOtherReadings(token, others);
  carryLines(token, 'TextAfter', textsOf(cohort.textsAfter));
  return token.kind === 'multiword' ? [token, ...words] : words;
}

/** A dependency belongs to the cohort and is repeated on each reading. The word alone keeps it, so that it follows edits. */
function withoutLink(text: string, shown: Analysis | undefined): string {
  return text.replace(/\s#(\d+)(?:->|→)(\d*)(?=\s|$)/, (tag, self: string, head: string) =>
    self === shown?.link?.self && head === shown.link.head ? '' : tag,
  );
}
