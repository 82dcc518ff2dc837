import type { Command } from './command.js';
import { ID_PATTERN, type Part, type Slot, SYNTAX } from './syntax.js';
import type { Term } from './terms.js';

/** How far some terms go as a command of one kind. */
export interface Match {
  readonly kind: Command['kind'];
  /** The properties of the command that have been read. */
  readonly values: Record<string, unknown>;
  /** The number of terms that fit. */
  length: number;
  /** What could follow those terms. */
  expected: (string | Slot)[];
  /** Whether those terms are a whole command. */
  isComplete: boolean;
}

export function matchTerms(kind: Command['kind'], terms: readonly Term[]): Match {
  const match: Match = { kind, values: {}, length: 0, expected: [], isComplete: false };

  const take = (part: string | Slot): boolean => {
    const term = terms[match.length];
    const values = term && readPart(part, term, match.values);
    if (!values) {
      match.expected.push(part);
      return false;
    }
    Object.assign(match.values, values);
    match.length++;
    match.expected = [];
    return true;
  };
  const follow = (part: Part): boolean => {
    if (typeof part !== 'string' && 'optional' in part) {
      const start = match.length;
      return part.optional.every(follow) || match.length === start;
    }
    if (!take(part)) return false;
    if (typeof part !== 'string' && part.repeats) while (take(part));
    return true;
  };

  match.isComplete = SYNTAX[kind].every(follow);
  return match;
}

type Values = Record<string, unknown>;

function readPart(part: string | Slot, term: Term, earlier: Values): Values | undefined {
  const keyword = term.isQuoted ? '' : term.text.toLowerCase();
  if (typeof part === 'string') return keyword === part ? {} : undefined;
  if (part.type === 'pair') {
    const [, key, value] = /^([^=]+)=([^]*)$/.exec(term.text) ?? [];
    return key === undefined ? undefined : { key, value: value || null };
  }
  const value = readValue(part, term, keyword);
  if (value === undefined) return undefined;
  return { [part.name]: part.repeats ? [earlier[part.name] ?? [], value].flat() : value };
}

function readValue({ type }: Slot, term: Term, keyword: string): string | number | undefined {
  if (type === 'head' && keyword === 'root') return '0';
  if (type === 'id' || type === 'head') return ID_PATTERN.test(keyword) ? keyword : undefined;
  if (type === 'number') return /^\d+$/.test(keyword) ? Number(keyword) : undefined;
  if (type === 'side') return keyword === 'before' || keyword === 'after' ? keyword : undefined;
  return term.text;
}
