import { type Message, message } from '#core/common';
import type { Node, Sentence, Token } from '#core/model';

const KEY = 'translit';

function transliterationOf(token: Token): string {
  const own = token.miscValue('Translit');
  if (own !== undefined) return own;
  if (token.kind === 'multiword') return token.words.map(transliterationOf).join('');
  return /\p{L}/u.test(token.form) ? '' : token.form;
}

const plain = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Some treebanks space it as the text is spaced, and others after every token. */
const SPACINGS = [(token: Token): boolean => token.spaceAfter, (): boolean => true];

const spell = ({ surfaceTokens }: Sentence, isSpaced: (token: Token) => boolean): string =>
  plain(surfaceTokens.map((token) => transliterationOf(token) + (isSpaced(token) ? ' ' : '')).join(''));

/** Holds `# translit`. The result respells it from the words' `Translit` if it agreed with them, and else tells if it is stale. */
export function holdTransliteration(
  before: readonly Sentence[],
): (after: readonly Sentence[], isInserted: (node: Node) => boolean) => Message[] {
  const comments = before.map((sentence) => sentence.meta(KEY));
  if (!comments.some(Boolean)) return () => [];
  const spacing = SPACINGS.find((each) =>
    before.every((sentence, at) => spell(sentence, each) === plain(comments[at] ?? '')),
  );
  const lettersOf = (all: readonly Sentence[]): string =>
    all.map(({ spelledText }) => spelledText.replace(/\s/g, '')).join('');
  const letters = lettersOf(before);
  return (after, isInserted) => {
    const isSetByHand = before.length === 1 && after[0]?.meta(KEY) !== comments[0];
    if (after.length === 0 || isSetByHand) return [];
    for (const sentence of spacing ? after : []) {
      const spelled = spacing ? spell(sentence, spacing) : '';
      if (spelled !== '' && spelled !== plain(sentence.meta(KEY) ?? '')) sentence.setMeta(KEY, spelled);
    }
    const isRight = spacing
      ? after.every(({ words }) => words.every((word) => !isInserted(word) || transliterationOf(word) !== ''))
      : comments.every(Boolean) && after.length === 1 && lettersOf(after) === letters;
    return isRight ? [] : [message('The comment translit no longer spells the sentence.')];
  };
}
