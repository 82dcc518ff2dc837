import { type Refusal, UserError } from '#core/common';
import { type Node, ROOT, type Root, type Sentence, type Token, type Word } from '#core/model';

/** The steps of an edit check first and throw a `UserError` before they change anything. Here it becomes a value. */
export function orRefusal<Result extends object>(work: () => Result): (Result & { ok: true }) | Refusal {
  try {
    return { ...work(), ok: true };
  } catch (error) {
    if (error instanceof UserError) return { ok: false, reason: error.detail };
    throw error;
  }
}

export function findToken(sentence: Sentence, id: string | null): Token {
  if (id === null) throw new UserError('No word is selected. Select one, or give its number.');
  const token = sentence.token(id);
  if (!token) throw new UserError('This sentence has no word {{id}}.', { id });
  return token;
}

export function asNode(token: Token): Node {
  if (token.kind !== 'multiword') return token;
  throw new UserError('{{id}} is a multiword token. Name one of its words.', { id: token.id });
}

export function asWord(token: Token): Word {
  const node = asNode(token);
  if (node.kind === 'word') return node;
  throw new UserError('{{id}} is an empty node, which belongs to the enhanced graph alone.', { id: node.id });
}

export function findNodeOrRoot(sentence: Sentence, id: string | null): Node | Root {
  return id === ROOT.id ? ROOT : asNode(findToken(sentence, id));
}

export function findWordOrRoot(sentence: Sentence, id: string | null): Word | Root {
  return id === ROOT.id ? ROOT : asWord(findToken(sentence, id));
}

/** Two or more neighbouring words, from their IDs or a range such as `2-4`. One ID means that word and the next. */
export function findRun(sentence: Sentence, ids: readonly (string | null)[]): Word[] {
  const { words } = sentence;
  const placeOf = (id: string | null): number => words.indexOf(asWord(findToken(sentence, id)));
  const named = ids.flatMap((id) => {
    const ends = (id?.split('-') ?? [id]).map(placeOf);
    return words.slice(Math.min(...ends), Math.max(...ends) + 1);
  });
  const places = [...new Set(named)].map((word) => words.indexOf(word));
  const start = Math.min(...places);
  if (Math.max(...places) - start >= places.length) {
    throw new UserError('The words {{ids}} are not next to each other.', { ids: ids.join(', ') });
  }
  const takesNext = ids.length === 1 && !ids[0]?.includes('-');
  const run = words.slice(start, start + (takesNext ? 2 : places.length));
  if (run.length < 2) throw new UserError('This takes two words or more, and there is only one.');
  return run;
}

/** An edit that a CoNLL-U Plus file has no column for would be lost on writing. */
export function requireColumn(sentence: Sentence, column: string): void {
  if (!sentence.columns.includes(column)) {
    throw new UserError('This file has no {{column}} column.', { column });
  }
}
