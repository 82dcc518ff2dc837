import type { Sentence, Token, Word } from '#core/model';

/** The keys of MISC that describe what follows a token in the text, and what precedes it. */
const TRAILING_KEYS = ['SpaceAfter', 'SpacesAfter', 'CorrectSpaceAfter'];
const LEADING_KEYS = ['SpacesBefore', 'NewPar'];

const UNSPACED_SCRIPT =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u;

const isPunctuation = ({ form }: Token): boolean => /^[\p{P}\p{S}]+$/u.test(form);

function moveKeys(keys: readonly string[], from: Token, to: Token): void {
  if (from === to) return;
  for (const key of keys) {
    to.setMisc(key, from.miscValue(key) ?? null);
    from.setMisc(key, null);
  }
}

/** For when another token comes to end where `from` ended. */
export function moveTrailingSpace(from: Token, to: Token): void {
  moveKeys(TRAILING_KEYS, from, to);
}

/** For when another token comes to begin where `from` began. */
export function moveLeadingSpace(from: Token, to: Token): void {
  moveKeys(LEADING_KEYS, from, to);
}

export function clearTrailingSpace(token: Token): void {
  for (const key of TRAILING_KEYS) token.setMisc(key, null);
}

/** Spaces all words but the last as they stand in a form. It returns false if they do not spell that form. */
export function spaceAsIn(form: string, words: readonly Word[]): boolean {
  let rest = form;
  const gaps = words.map((word) => {
    if (!rest.startsWith(word.form)) return undefined;
    const after = rest.slice(word.form.length);
    rest = after.trimStart();
    return rest !== after;
  });
  if (rest !== '' || gaps.includes(undefined)) return false;
  words.slice(0, -1).forEach((word, place) => (word.spaceAfter = gaps[place] === true));
  return true;
}

function neighbours(sentence: Sentence, word: Word): [Token | undefined, Token | undefined] {
  const tokens = sentence.surfaceTokens;
  const place = tokens.indexOf(word);
  return [tokens[place - 1], tokens[place + 1]];
}

/** Spaces a word that has just been inserted. Punctuation goes on clinging to the side that it clung to. */
export function spaceInserted(sentence: Sentence, word: Word): void {
  const [previous, next] = neighbours(sentence, word);
  const isUnspaced = UNSPACED_SCRIPT.test(word.form);
  if (!previous) {
    if (next) moveLeadingSpace(next, word);
    word.spaceAfter = !isUnspaced || next?.spaceAfter !== false;
  } else if (previous.spaceAfter) return;
  else if (isUnspaced || (next && isPunctuation(next) && isPunctuation(previous))) word.spaceAfter = false;
  else if (!next || !isPunctuation(previous)) {
    // A mark between two parts of one written word, such as a hyphen, is glued to both.
    if (isPunctuation(word)) word.spaceAfter = false;
    else moveTrailingSpace(previous, word);
  }
}

/** Spaces the neighbours of a word that is about to be deleted. They touch only if one of them is what clung. */
export function spaceWithout(sentence: Sentence, word: Word): void {
  const [previous, next] = neighbours(sentence, word);
  const paragraph = next?.miscValue('NewPar') ?? word.miscValue('NewPar');
  if (!previous && next) moveLeadingSpace(word, next);
  if (paragraph !== undefined) next?.setMisc('NewPar', paragraph);
  if (!previous) return;
  if (!next) return moveTrailingSpace(word, previous);
  if (previous.spaceAfter === word.spaceAfter) return;
  const touches = !isPunctuation(word) && isPunctuation(previous.spaceAfter ? next : previous);
  if (touches === previous.spaceAfter) moveTrailingSpace(word, previous);
}
