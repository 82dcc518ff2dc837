import type { Sentence, Word } from '#core/model';

/** What has times of its own: a word, or a multiword token such as `du` whose words cannot be told apart in it. */
export interface TimedUnit {
  readonly text: string;
  readonly words: readonly Word[];
}

/** The letters and digits of a text in lower case: what counts when two transcripts are compared. */
export function spelling(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]|ʼ/gu, '');
}

export function isPunctuation(text: string): boolean {
  return !/[\p{L}\p{N}%&+=@$€£°]/u.test(text);
}

export function timedUnits(sentence: Sentence): TimedUnit[] {
  return sentence.surfaceTokens.flatMap((token) => {
    const words = token.kind === 'word' ? [token] : token.words;
    const isSpelled = spelling(words.map(({ form }) => form).join('')) === spelling(token.form);
    if (isSpelled || words.length === 0) return words.map((word) => ({ text: word.form, words: [word] }));
    return [{ text: token.form, words }];
  });
}

const ENGLISH_CLITIC = /^(n['’]t|['’](s|ll|re|ve|d|m))$/i;

function isSaidWith(sentence: Sentence, before: Word, after: Word): boolean {
  const token = sentence.multiwordTokenOf(before);
  if (token?.words.includes(after)) return true;
  if (isPunctuation(before.form)) return false;
  const isGlued = !(token ?? before).spaceAfter && /\p{sc=Latn}$/u.test(before.form);
  return ENGLISH_CLITIC.test(after.form) || (isGlued && /^\p{sc=Latn}/u.test(after.form));
}

/** The units in groups that are pronounced as one word, such as `ca` with `n't`, or `gon` with `na`. */
export function spokenGroups(sentence: Sentence): TimedUnit[][] {
  const groups: TimedUnit[][] = [];
  for (const unit of timedUnits(sentence)) {
    const group = groups.at(-1);
    const [before, after] = [group?.at(-1)?.words.at(-1), unit.words[0]];
    const joins = before && after && !isPunctuation(unit.text) && isSaidWith(sentence, before, after);
    if (group && joins) group.push(unit);
    else groups.push([unit]);
  }
  return groups;
}
