import { z } from 'zod';
import { defineSetting } from '#core/common';
import { getSetting, setSetting } from '#renderer/shell/settings.js';
import type { Question } from './state.js';

const HISTORY_LENGTH = 30;

const SAVED_QUERY = z.object({
  name: z.string(),
  text: z.string(),
  enhanced: z.boolean(),
  keys: z.array(z.string()),
});

/** The queries whose hits were opened, exported or rewritten, latest first. */
export const HISTORY = defineSetting('search.history', z.array(z.string()), []);
export const SAVED_QUERIES = defineSetting('search.saved', z.array(SAVED_QUERY), []);

export function remember(query: string): void {
  const [text, history] = [query.trim(), getSetting(HISTORY)];
  if (history[0] === text) return;
  setSetting(HISTORY, [text, ...history.filter((other) => other !== text)].slice(0, HISTORY_LENGTH));
}

/** It takes the place of one with the same name. */
export function saveQuery(name: string, { text, enhanced, keys }: Question): void {
  const saved = [...savedBut(name), { name, text, enhanced, keys: [...keys] }];
  setSetting(
    SAVED_QUERIES,
    saved.sort((a, b) => a.name.localeCompare(b.name)),
  );
}

export function forgetQuery(name: string): void {
  setSetting(SAVED_QUERIES, savedBut(name));
}

function savedBut(name: string): z.infer<typeof SAVED_QUERY>[] {
  return getSetting(SAVED_QUERIES).filter((saved) => saved.name !== name);
}
