import { create } from 'zustand';
import { type Message, message } from '#core/common';
import { isRule, parseQuery, parseRules, type Query, QueryError, treeQuery } from '#core/features/search';
import type { Choice, HitRow, SearchRequest, SearchSummary } from '#main/features/search/contract.js';

/** What the user has asked for. */
export interface Question {
  readonly text: string;
  readonly enhanced: boolean;
  /** Two cluster keys, of which either may be empty. */
  readonly keys: readonly string[];
}

export interface Fault {
  readonly reason: Message;
  readonly start: number;
  readonly end: number;
}

/** The text as it is understood. It has neither a query nor a fault when it is blank. */
interface Reading {
  readonly query?: Query;
  readonly isRule?: boolean;
  readonly fault?: Fault;
}

export interface Results {
  readonly request: SearchRequest;
  readonly summary: SearchSummary;
}

export interface SearchState extends Question {
  readonly reading: Reading;
  readonly isWholeWorkspace: boolean;
  /** The cluster to which the concordance is kept. */
  readonly cell: SearchRequest['cell'];
  /** All the hits, and those of the concordance: the same unless a cell is chosen. */
  readonly all: Results | null;
  readonly listed: Results | null;
  /** Why the keys, or else the search, failed. */
  readonly keyFailure: string | null;
  readonly failure: string | null;
  /** The hit last opened. When an edit has undone it, `index` is where it stood. */
  readonly active: { readonly index: number; readonly row: HitRow; readonly isGone?: boolean } | null;
  readonly choice: Choice;
  /** How far an export or a rewrite has come. */
  readonly progress: number | null;
  readonly showsLibrary: boolean;
}

const EVERY_HIT: Choice = { isAll: true, exceptions: [] };

export const useSearch = create<SearchState>(() => ({
  ...{ text: '', enhanced: false, keys: ['', ''], reading: {}, isWholeWorkspace: true, cell: [] },
  ...{ all: null, listed: null, keyFailure: null, failure: null },
  ...{ active: null, choice: EVERY_HIT, progress: null, showsLibrary: false },
}));

export function ask(change: Partial<Question & Pick<SearchState, 'isWholeWorkspace' | 'cell'>>): void {
  const { text, enhanced } = { ...useSearch.getState(), ...change };
  const reading = read(text, enhanced);
  useSearch.setState({ cell: [], ...change, reading, active: null, choice: EVERY_HIT, showsLibrary: false });
}

function read(text: string, enhanced: boolean): Reading {
  if (text.trim() === '') return {};
  try {
    if (!isRule(text)) return { query: parseQuery(text, { enhanced }) };
    const [rule, another] = parseRules(text);
    if (rule && !another) return { query: treeQuery(rule.request, { enhanced }), isRule: true };
    const reason = message('The window applies one rule at a time. For several, use espalier rewrite.');
    return { fault: { reason, start: 0, end: text.length } };
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    return { fault: { reason: error.detail, start: error.start, end: error.end } };
  }
}

export function hitCount({ listed }: SearchState): number {
  return listed?.summary.hitCount ?? 0;
}

export function isChosen({ isAll, exceptions }: Choice, { name }: HitRow): boolean {
  return exceptions.includes(name) !== isAll;
}

export function toggleHit({ name }: HitRow): void {
  useSearch.setState(({ choice: { isAll, exceptions } }) => ({
    choice: {
      isAll,
      exceptions: exceptions.includes(name)
        ? exceptions.filter((other) => other !== name)
        : [...exceptions, name],
    },
  }));
}
