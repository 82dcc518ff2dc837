import {
  MultiwordToken,
  readAttributes,
  type Row,
  type Sentence,
  UNSET,
  Word,
  writeAttributes,
} from '#core/model';
import { carryLines, type OtherReading, otherReadings, setOtherReadings, shownPlace } from './carried.js';
import { applyAnalysis, formOfPart } from './read.js';
import { compoundParts, readAnalysis, writeAnalysis } from './reading.js';
import { analysesOf, compoundOf, showsNoReading, wordsOf } from './write.js';

/** One analysis of a cohort. */
export interface Reading extends OtherReading {
  /** Whether the word's fields hold this one. */
  readonly isShown: boolean;
}

/** The keys of MISC that are about a token as the text has it, and so move between a word and its multiword token. */
const SURFACE_KEY = /^(?:CohortTags|TextBefore|TextAfter|Spaces?After|SpacesBefore)$/;

/** The cohort that a word or a multiword token belongs to. */
function cohortOf(sentence: Sentence, tokenId: string): Word | MultiwordToken | undefined {
  const token = sentence.token(tokenId);
  if (token?.kind === 'word') return sentence.multiwordTokenOf(token) ?? token;
  return token?.kind === 'multiword' ? token : undefined;
}

/** All readings of the cohort that holds a token, in the order of the stream. */
export function readingsOf(sentence: Sentence, tokenId: string): Reading[] {
  const token = cohortOf(sentence, tokenId);
  if (!token) return [];
  const others = otherReadings(token);
  const readings = others.map((reading) => ({ ...reading, isShown: false }));
  const parts = [...analysesOf(token).map(writeAnalysis), ...compoundOf(token)];
  if (showsNoReading(parts, others)) return readings;
  const place = shownPlace(others);
  return readings.toSpliced(place, 0, { number: place + 1, isRemoved: false, isShown: true, parts });
}

/**
 * Shows the reading with this number and marks the others as removed, as a SELECT rule does. Heads stay.
 * It returns the first word of the cohort, or undefined when there is no such reading.
 */
export function chooseReading(sentence: Sentence, tokenId: string, number: number): Word | undefined {
  const readings = readingsOf(sentence, tokenId);
  const chosen = readings.find((reading) => reading.number === number);
  const old = cohortOf(sentence, tokenId);
  if (!chosen || !old) return undefined;
  setOtherReadings(old, []);
  const token = chosen.isShown ? old : reanalyse(sentence, old, chosen.parts);
  const others = readings.filter((reading) => reading !== chosen);
  setOtherReadings(
    token,
    others.map((reading) => ({ ...reading, isRemoved: true })),
  );
  return wordsOf(token)[0];
}

function reanalyse(
  sentence: Sentence,
  old: Word | MultiwordToken,
  lines: readonly string[],
): Word | MultiwordToken {
  const compound = compoundParts(lines);
  const parts = lines.slice(0, lines.length - compound.length);
  const { form } = old;
  const oldWords = wordsOf(old);
  const attributes = readAttributes(old.misc);
  old.misc = writeAttributes(attributes.filter(({ key }) => !SURFACE_KEY.test(key)));
  const words = parts.map(readAnalysis).map((analysis, place) => {
    const word = oldWords[place] ?? new Word(form);
    word.form = parts.length > 1 ? formOfPart(analysis) : form;
    if (analysis.deprel !== UNSET) word.deprel = analysis.deprel;
    applyAnalysis(word, analysis);
    carryLines(word, 'Compound', compound);
    return word;
  });
  const [first = new Word(form)] = words;
  const token = words.length === 1 ? first : old.kind === 'multiword' ? old : new MultiwordToken(form);
  if (token.kind === 'multiword') token.words = words;
  token.misc = writeAttributes([
    ...readAttributes(token.misc),
    ...attributes.filter(({ key }) => SURFACE_KEY.test(key)),
  ]);

  absorb(sentence, first, oldWords.slice(words.length));
  const rows: Row[] = token.kind === 'multiword' ? [token, ...words] : words;
  const gone = new Set<Row>(oldWords);
  sentence.setRows(sentence.rows.flatMap((row) => (row === old ? rows : gone.has(row) ? [] : [row])));
  return token;
}

/** The word takes over the place in the tree of the sub-readings that are going. */
function absorb(sentence: Sentence, word: Word, going: readonly Word[]): void {
  const isGoing = (head: unknown): boolean => going.some((other) => other === head);
  const top = word.ancestors.findLast(isGoing);
  if (top) Object.assign(word, { head: top.head, deprel: top.deprel });
  for (const node of sentence.nodes) {
    if (isGoing(node.head)) node.head = node === word ? null : word;
    node.deps = node.deps.flatMap((edge) =>
      !isGoing(edge.head) ? edge : node === word ? [] : { ...edge, head: word },
    );
  }
}
