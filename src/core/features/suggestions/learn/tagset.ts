import { UNSET } from '#core/model';
import { atom } from './features.js';
import type { LexiconEntry } from './lexicon.js';

/** An XPOS with its features. Its score is the sum over its `traits`, which rare analyses share with common ones. */
export interface Analysis {
  readonly xpos: string;
  readonly feats: string;
  readonly atom: number;
  readonly traits: readonly number[];
}

/** A part of speech with the analyses that the training data gives it. */
export interface PartOfSpeech {
  readonly upos: string;
  readonly atom: number;
  readonly analyses: readonly Analysis[];
  /** Whether any sign has it. */
  readonly takesSigns: boolean;
  readonly traitCount: number;
  /** The class of its first trait. The classes are the parts of speech, and then the traits of each in turn. */
  readonly firstClass: number;
}

/** An analysis seen less often has no weights but those of its features. */
const OWN_TRAIT_FROM = 5;

/** Whether a form is all punctuation and symbols. */
export function isSign(form: string): boolean {
  return /^[\p{P}\p{S}]+$/u.test(form);
}

export function analysisAtom(upos: string, xpos: string, feats: string): number {
  return atom(`${upos} ${xpos} ${feats}`);
}

export function collectTagset(entries: readonly LexiconEntry[]): PartOfSpeech[] {
  const counts = new Map<string, Map<string, number>>();
  for (const [, , upos, xpos, feats, count] of entries) {
    const ofTag = counts.get(upos) ?? new Map<string, number>();
    const key = `${xpos}\t${feats}`;
    counts.set(upos, ofTag.set(key, (ofTag.get(key) ?? 0) + count));
  }
  const ofSigns = new Set(entries.filter(([form]) => isSign(form)).map((entry) => entry[2]));
  let classCount = counts.size;
  return [...counts].map(([upos, ofTag]) => {
    const traits = new Map<string, number>();
    const numberOf = (trait: string): number => traits.get(trait) ?? traits.set(trait, traits.size).size - 1;
    const analyses = [...ofTag].map(([key, count]) => {
      const [xpos = UNSET, feats = UNSET] = key.split('\t');
      const names = [...feats.split('|'), ...(count >= OWN_TRAIT_FROM ? [key] : []), `\t${xpos}`];
      return { xpos, feats, atom: analysisAtom(upos, xpos, feats), traits: names.map(numberOf) };
    });
    classCount += traits.size;
    return {
      upos,
      atom: atom(upos),
      analyses,
      takesSigns: ofSigns.has(upos),
      traitCount: traits.size,
      firstClass: classCount - traits.size,
    };
  });
}

/** Whether an analysis agrees with what the annotator has set. */
export function fits(analysis: Analysis, { xpos, feats }: { xpos: string; feats: string }): boolean {
  return (xpos === UNSET || xpos === analysis.xpos) && (feats === UNSET || feats === analysis.feats);
}
