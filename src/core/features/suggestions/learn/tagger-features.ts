import { atom, type Features, pair } from './features.js';
import type { Familiarity, Lexicon } from './lexicon.js';
import { isSign } from './tagset.js';

/** What can be seen of a word before it is tagged, as atoms. */
export interface Appearance {
  /** The form in lower case; 0 for an unknown word. */
  readonly word: number;
  readonly shape: number;
  readonly ending: number;
  readonly written: Familiarity;
  readonly caseless: Familiarity;
  /** Atoms that say something of this word alone: its affixes, its known stems, the case of its sentence. */
  readonly clues: readonly number[];
}

/** The tags of a word, as atoms. */
export interface TagAtoms {
  readonly coarse: number;
  readonly fine: number;
  /** The coarse tag, with its rival when the choice was close. */
  readonly hedged: number;
}

const NOTHING: Familiarity = { tags: 1, commonestTag: 1, commonestAnalysis: 1, evidence: 1 };
const OUTSIDE: Appearance = {
  word: 1,
  shape: 1,
  ending: 1,
  written: NOTHING,
  caseless: NOTHING,
  clues: [],
};
const NO_TAGS: TagAtoms = { coarse: 1, fine: 1, hedged: 1 };
const [SPELLING, CONTEXT, HISTORY, OUTLOOK] = [1, 2, 3, 4];
const VERBS = [atom('VERB'), atom('AUX')];
const MODIFIERS = [atom('ADV'), atom('ADJ'), atom('PART'), atom('NUM')];

/** `Xx` for "Pear", `d.d` for "3.14". */
export function shapeOf(form: string): string {
  return form
    .replace(/[\p{Ll}\p{Lo}\p{M}]+/gu, 'x')
    .replace(/\p{Lu}{2,}/gu, 'XX')
    .replace(/\p{Lu}/gu, 'X')
    .replace(/\p{N}+/gu, 'd')
    .slice(0, 6);
}

export function normalised(form: string): string {
  return form.toLowerCase().replace(/\d/g, '0').replaceAll('’', "'");
}

export function appearances(words: readonly { readonly form: string }[], lexicon: Lexicon): Appearance[] {
  const forms = words.map(({ form }) => form);
  const shapes = forms.map(shapeOf);
  const worded = shapes.filter((shape) => /^x/i.test(shape));
  const capitalShare = worded.filter((shape) => shape.startsWith('X')).length / (worded.length || 1);
  const style = pair(Math.ceil(capitalShare * 4), worded.length < 4 ? 1 : 0);

  return forms.map((form, place) => {
    const lower = normalised(form);
    const shape = atom(shapes[place]!);
    const [written, caseless] = [lexicon.asWritten(form), lexicon.inAnyCase(form)];
    const inLowerCase = lexicon.asWritten(form.toLowerCase());
    const casing = pair(shape, place === 0 ? 1 : 0);
    const stem = (cut: number): number =>
      pair(lexicon.inAnyCase(form.slice(0, -cut)).tags, atom(lower.slice(-cut)));
    const clues = [
      ...[1, 2, 3, 4, 5].map((length) => atom(lower.slice(-length))),
      ...[1, 2, 3, 4].map((length) => atom(lower.slice(0, length))),
      ...[1, 2, 3].map(stem),
      pair(lexicon.inAnyCase(form.slice(1)).tags, atom(lower.slice(0, 1))),
      pair(lexicon.inAnyCase(form.slice(2)).tags, atom(lower.slice(0, 2))),
      longestKnownEnd(form, lexicon),
      written.tags && atom(form),
      isSign(form) ? 1 : 0,
      casing,
      pair(casing, style),
      pair(casing, inLowerCase.tags),
      pair(pair(casing, style), inLowerCase.commonestTag),
      pair(casing, lexicon.asWritten(form.charAt(0).toUpperCase() + form.slice(1).toLowerCase()).tags),
      pair(shape, Math.min(form.length, 8)),
      pair(shape, atom(lower.slice(-2))),
      pair(shape, caseless.tags && 1),
    ];
    return {
      word: caseless.tags && atom(lower),
      shape,
      ending: atom(lower.slice(-3)),
      written,
      caseless,
      clues,
    };
  });
}

/** The last part of a compound tells its part of speech. */
function longestKnownEnd(form: string, lexicon: Lexicon): number {
  for (let cut = Math.max(2, form.length - 16); cut <= form.length - 4; cut++) {
    const { commonestAnalysis } = lexicon.inAnyCase(form.slice(cut));
    if (commonestAnalysis) return commonestAnalysis;
  }
  return 0;
}

/** The features of the word at a place, given the tags before it. */
export function addTaggerFeatures(
  f: Features,
  words: readonly Appearance[],
  place: number,
  history: readonly TagAtoms[],
): void {
  const { word, shape, ending, written, caseless, clues } = words[place]!;
  const [left2, left] = [words[place - 2] ?? OUTSIDE, words[place - 1] ?? OUTSIDE];
  const [right, right2] = [words[place + 1] ?? OUTSIDE, words[place + 2] ?? OUTSIDE];
  const { tags } = caseless;
  f.group(SPELLING);
  f.add();
  f.add(word);
  f.add(tags);
  f.add(written.evidence);
  f.add(caseless.evidence, shape);
  f.add(written.commonestAnalysis);
  f.add(caseless.commonestAnalysis);
  for (const clue of clues) f.add(clue);

  f.group(CONTEXT);
  f.add(left2.word);
  f.add(left.word);
  f.add(right.word);
  f.add(right2.word);
  f.add(left.word, word);
  f.add(word, right.word);
  f.add(left.word, right.word);
  f.add(left.word, tags);
  f.add(right.word, tags);
  f.add(left.ending);
  f.add(right.ending);
  f.add(left.shape, shape);
  f.add(shape, right.shape);
  f.add(left.shape, shape, right.shape);
  f.add(right.written.tags);
  f.add(right.caseless.commonestAnalysis);
  f.add(right2.caseless.tags);
  f.add(tags, right.caseless.tags);
  f.add(word, right.caseless.commonestTag);
  f.add(right.caseless.commonestTag, right2.caseless.commonestTag);
  f.add(word, right.caseless.commonestTag, right2.caseless.commonestTag);

  const [before2, before] = [history[place - 2] ?? NO_TAGS, history[place - 1] ?? NO_TAGS];
  f.group(HISTORY);
  f.add(before.coarse);
  f.add(before.fine);
  f.add(before2.fine);
  f.add(before2.coarse, before.coarse);
  f.add(before.coarse, word);
  f.add(before.fine, tags);
  f.add(before.coarse, ending);
  f.add(before.coarse, left.shape, shape);
  f.add(before2.coarse, left.word);
  f.add(before2.coarse, before.coarse, tags);
  f.add(before.coarse, tags, right.caseless.commonestTag);
  const verb = nearest(history, place, -1, VERBS, true);
  f.add((words[verb] ?? OUTSIDE).word, tags);
  f.add((history[verb] ?? NO_TAGS).fine, before.coarse, tags);
  f.add((words[nearest(history, place, -1, MODIFIERS, false)] ?? OUTSIDE).word);
}

/** The features that a first pass over the whole sentence gives to the second. */
export function addOutlookFeatures(
  f: Features,
  words: readonly Appearance[],
  place: number,
  earlier: readonly TagAtoms[],
): void {
  const { word, shape, caseless } = words[place]!;
  const at = (other: number): TagAtoms => earlier[other] ?? NO_TAGS;
  const [before, own, next, next2] = [at(place - 1), at(place), at(place + 1), at(place + 2)];
  const verb = nearest(earlier, place, 1, VERBS, true);
  const content = at(nearest(earlier, place, 1, MODIFIERS, false));
  f.group(OUTLOOK);
  f.add(own.hedged);
  f.add(own.fine);
  f.add(next.fine);
  f.add(next2.fine);
  f.add(own.hedged, next.hedged);
  f.add(word, next.fine);
  f.add(caseless.tags, next.fine);
  f.add(shape, next.coarse, (words[place + 1] ?? OUTSIDE).shape);
  f.add(own.hedged, next.coarse, next2.coarse);
  f.add(before.coarse, own.hedged, next.coarse);
  f.add(before.coarse, word, next.coarse);
  f.add(word, next.coarse, next2.coarse);
  f.add(next.coarse, next2.coarse, at(place + 3).coarse);
  f.add(word, content.fine);
  f.add(own.hedged, content.coarse);
  f.add(word, at(verb).fine);
  f.add(word, verb < 0 ? 0 : Math.min(verb - place, 5));
  f.add(own.hedged, at(verb).fine, nearest(earlier, place, -1, VERBS, true) < 0 ? 0 : 1);
}

const REACH = 10;

/** The nearest place in a direction whose tag is (or is not) one of these; -1 if none is within reach. */
function nearest(
  tags: readonly TagAtoms[],
  place: number,
  step: number,
  among: number[],
  is: boolean,
): number {
  for (let other = place + step; tags[other] && Math.abs(other - place) <= REACH; other += step) {
    if (among.includes(tags[other]!.coarse) === is) return other;
  }
  return -1;
}
