import { type Sentence, UNIVERSAL_RELATIONS, UNIVERSAL_TAGS, UNSET } from '#core/model';

const PUNCTUATION_TAGS = ['cm', 'beg', 'end'];

/**
 * Newer corpora have UD's tags and relations in CHAT's spelling: `noun`, `NMOD-POSS`. If all of a file's are such,
 * they are spelled as UD does. Those of the older MOR and GRASP mean something else, and stay as they are.
 */
export function spellAsUniversal(sentences: readonly Sentence[]): void {
  const words = sentences.flatMap((sentence) => sentence.words);
  const [tags, relations] = [new Set<string>(UNIVERSAL_TAGS), new Set<string>(UNIVERSAL_RELATIONS)];
  const tagOf = (xpos: string): string => (PUNCTUATION_TAGS.includes(xpos) ? 'PUNCT' : xpos.toUpperCase());
  const tagged = words.filter(({ xpos }) => xpos !== UNSET);
  if (tagged.length > 0 && tagged.every(({ xpos }) => tags.has(tagOf(xpos)))) {
    for (const word of tagged) Object.assign(word, { upos: tagOf(word.xpos), xpos: UNSET });
    for (const word of words) if (word.deprel === 'PUNCT' && word.upos === UNSET) word.upos = 'PUNCT';
  }
  const attached = words.filter(({ head }) => head);
  if (attached.every(({ deprel }) => relations.has(deprel.toLowerCase().replace(/[-:].*/, '')))) {
    for (const word of attached) word.deprel = word.deprel.toLowerCase().replace('-', ':');
  }
}
