import { UserError } from '#core/common';
import { Comment, type Sentence } from '#core/model';
import { checkedKey, checkedLine } from './values.js';

export const startsDocument = ({ key }: Comment): boolean => /^newdoc(\s+id)?$/.test(key);
export const startsParagraph = ({ key }: Comment): boolean => /^newpar(\s+id)?$/.test(key);
export const startsUnit = (comment: Comment): boolean => startsDocument(comment) || startsParagraph(comment);

const isDeclaration = ({ key }: Comment): boolean => key.startsWith('global.');
/** `global.Entity` and the like, and GUM's `meta::title`. */
export const describesDocument = (comment: Comment): boolean =>
  isDeclaration(comment) || comment.key.startsWith('meta::');

/** The sentence in other words or letters: `text_en`, `text[fra]`, `translit`, `original_text`. */
export function rendersText({ key, value }: Comment): boolean {
  return value !== null && /^(text[_[].+|.+_text|translit.*|translation.*|gloss.*)$/.test(key);
}

/** An empty value removes the comment, and no value makes a singleton. */
export function setMeta(sentence: Sentence, name: string, text: string | undefined): void {
  const key = checkedKey(name);
  const value = text === undefined ? null : checkedLine(text);
  if (value === '') return sentence.removeMeta(key);
  const comment = checkedComment(Comment.of(key, value));
  if (startsUnit(comment) && sentence.meta(key) === undefined) addUnitStart(sentence, comment);
  else sentence.setMeta(key, value);
}

/** Replaces the comment at a position from 1, or adds one after the last. An empty text removes it. */
export function setComment(sentence: Sentence, position: number, text: string): void {
  const { comments } = sentence;
  const content = checkedLine(text).replace(/^#\s*/, '');
  const old = comments[position - 1];
  if (!old && (position !== comments.length + 1 || content === '')) {
    throw new UserError('This sentence has no comment {{position}}.', { position });
  }
  if (content === '') comments.splice(position - 1, 1);
  else if (old?.text.slice(1).trim() !== content) {
    comments[position - 1] = checkedComment(new Comment(`# ${content}`, old?.lineEnd));
  }
}

function checkedComment(comment: Comment): Comment {
  if (comment.key !== 'global.columns') return comment;
  throw new UserError('global.columns belongs to the whole file and cannot be set on a sentence.');
}

function addUnitStart({ comments }: Sentence, comment: Comment): void {
  comments.splice(startsDocument(comment) ? 0 : comments.findIndex(startsDocument) + 1, 0, comment);
}

/** Lets a sentence open the document or paragraph that the one before it opened, unless it opens its own. */
export function inheritUnitStarts(sentence: Sentence, comments: readonly Comment[]): void {
  const own = sentence.comments;
  const isLacking = (comment: Comment): boolean => sentence.meta(comment.key) === undefined;
  const start = own.findIndex(startsDocument);
  // A declaration holds for later documents too.
  if (start >= 0)
    own.splice(start + 1, 0, ...comments.filter((each) => isDeclaration(each) && isLacking(each)));
  else {
    const hasParagraph = own.some(startsParagraph);
    own.unshift(
      ...comments.filter(
        (comment) =>
          startsDocument(comment) ||
          (describesDocument(comment) && isLacking(comment)) ||
          (startsParagraph(comment) && !hasParagraph),
      ),
    );
  }
}
