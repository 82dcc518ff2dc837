import { groupBy } from '#core/common';
import { setTimes, UNSET, type Word } from '#core/model';
import { itemsOf, type Ledger } from './ledger.js';
import { isAffix, joinMorphemes } from './morphemes.js';
import type { Item, Unit } from './phrase.js';
import type { TierRole } from './roles.js';

/** Sets a key of MISC, unless the value is empty. A bar would end the value, so it is written `\p`. */
export function setMiscText(word: Word, key: string, value: string): void {
  if (value) word.setMisc(key, value.replaceAll('|', '\\p').normalize('NFC'));
}

/** The notes of a unit, tier by tier, each with its tier's name as a key can hold it. */
export function notesOf(unit: Unit): [name: string, items: Item[]][] {
  const notes = unit.items.filter(({ tier }) => tier.role === 'note');
  const keyOf = (name: string): string =>
    /^(phrase-)?(notes?|nt)(-\w+)?(@|$)/i.test(name)
      ? ''
      : `_${name.replace(/(?<=.)@.*/, '').replace(/[^\p{L}\p{N}]+/gu, '_')}`;
  return [...groupBy(notes, ({ tier }) => keyOf(tier.name))];
}

/** Puts what a word and its morphemes have into UD's places. */
export function annotateWord(word: Word, unit: Unit, ledger: Ledger): void {
  const own = (role: TierRole): string =>
    joinMorphemes(
      itemsOf(unit, role).map((item) => ledger.take([item])),
      [],
    );
  const ofMorphemes = (role: TierRole): string[] =>
    unit.parts.map((part) => ledger.take(itemsOf(part, role), '.'));
  const morphemes = ofMorphemes('morphemes');
  const stems = unit.parts.filter((_, place) => !isAffix(morphemes[place] ?? ''));
  const ofStem = (): string =>
    ledger.take(stems.length === 1 ? stems.flatMap((stem) => itemsOf(stem, 'lemma')) : []);

  word.lemma = own('lemma') || ofStem() || UNSET;
  word.upos = own('upos').replaceAll(' ', '_') || UNSET;
  word.xpos = own('xpos').replaceAll(' ', '_') || UNSET;
  if (unit.times) setTimes(word, unit.times);
  setMiscText(word, 'Gloss', own('gloss'));
  setMiscText(word, 'MSeg', joinMorphemes(morphemes, morphemes));
  setMiscText(word, 'MGloss', joinMorphemes(ofMorphemes('gloss'), morphemes));
  const tags = joinMorphemes(ofMorphemes('xpos'), morphemes) || joinMorphemes(ofMorphemes('upos'), morphemes);
  setMiscText(word, 'MPos', tags);
  for (const [name, items] of notesOf(unit)) setMiscText(word, `Note${name}`, ledger.take(items));
}
