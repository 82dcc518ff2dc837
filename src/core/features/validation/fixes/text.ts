import { Comment, type Sentence } from '#core/model';
import { ofSentence, ofTokens } from './repair.js';

/** Applies only where the tokens and `# text` differ in nothing but their spaces. */
function copySpacing(sentence: Sentence): void {
  const tokens = sentence.surfaceTokens;
  let rest = sentence.meta('text') ?? '';
  const spacing: boolean[] = [];
  for (const { form } of tokens) {
    if (!rest.startsWith(form)) return;
    spacing.push(/^\s/.test(rest.slice(form.length)));
    rest = rest.slice(form.length).trimStart();
  }
  if (rest === '') tokens.slice(0, -1).forEach((token, place) => (token.spaceAfter = spacing[place] ?? true));
}

export const spaceFromText = ofSentence(copySpacing);

/** SpaceAfter is either No or absent, and only a token of the text has it. */
export const tidySpaceAfter = ofTokens((token, sentence) => {
  const isJoined =
    token.miscValue('NoSpaceAfter') === 'Yes' || /^no$/i.test(token.miscValue('SpaceAfter') ?? '');
  if (token.miscValue('NoSpaceAfter') === 'Yes') token.setMisc('NoSpaceAfter', null);
  const multiword = token.kind === 'word' ? sentence.multiwordTokenOf(token) : undefined;
  token.setMisc('SpaceAfter', isJoined && !multiword && token.kind !== 'empty' ? 'No' : null);
  // What a multiword token needs in its place is told by the text.
  if (multiword) copySpacing(sentence);
});

export const textFromWords = ofSentence((sentence) => {
  rewriteComment(sentence, 'text', sentence.spelledText, (key) => key === 'sent_id' || isBoundary(key));
});

export const trimText = ofSentence((sentence) => {
  rewriteComment(sentence, 'text', sentence.text, isBoundary);
});

export const giveId = ofSentence((sentence, { freeId }) => {
  rewriteComment(sentence, 'sent_id', freeId(sentence.id?.replace(/\s+/g, '-') || undefined), isBoundary);
});

function isBoundary(key: string): boolean {
  return /^new(doc|par)\b/.test(key);
}

/** Writes a comment afresh where it stands, or else after those that `comesBefore` names. */
function rewriteComment(
  sentence: Sentence,
  key: string,
  value: string,
  comesBefore: (key: string) => boolean,
): void {
  const { comments } = sentence;
  const place = comments.findIndex((comment) => comment.key === key);
  const comment = Comment.of(key, value, comments[place]?.lineEnd);
  if (place >= 0) comments[place] = comment;
  else comments.splice(comments.findLastIndex((other) => comesBefore(other.key)) + 1, 0, comment);
}
