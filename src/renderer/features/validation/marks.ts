import { cellOf } from '#core/conllu';
import { type Sentence, UNSET } from '#core/model';
import type { Problem } from '#main/features/validation/contract.js';
import { translate } from '#renderer/shell/i18n.js';
import type { Mark } from '#renderer/shell/marks.js';

const REQUIRED_COLUMNS = ['UPOS', 'HEAD', 'DEPREL'];
/** With more words than this still to be annotated, their blanks are work in progress and not oversights. */
const MOST_OVERLOOKED = 2;

/** What is worth pointing out beside the tree. UD's validator has two codes for some faults: each is said once. */
export function noteworthy(problems: readonly Problem[], sentence: Sentence): Problem[] {
  const distinct = [
    ...new Map(problems.map((problem) => [`${problem.line} ${problem.message.text}`, problem])).values(),
  ];
  const isBlank = ({ tokenId = '', column = '' }: Problem): boolean => {
    const token = REQUIRED_COLUMNS.includes(column) ? sentence.token(tokenId) : undefined;
    return token !== undefined && cellOf(token, column) === UNSET;
  };
  const unfinished = new Set(distinct.filter(isBlank).map(({ tokenId }) => tokenId));
  return unfinished.size > MOST_OVERLOOKED ? distinct.filter((problem) => !isBlank(problem)) : distinct;
}

export function marksOf(problems: readonly Problem[], sentence: Sentence): Mark[] {
  return noteworthy(problems, sentence).flatMap(({ tokenId = '', column, severity, message }) => {
    const token = sentence.token(tokenId);
    if (!token) return [];
    const { head } = token;
    const hasArc = token.kind === 'word' && head !== null && head.kind !== 'unresolved' && head !== token;
    const part = hasArc && (column === 'HEAD' || column === 'DEPREL') ? 'arc' : 'word';
    return { id: token.id, part, tone: severity, text: translate(message) };
  });
}
