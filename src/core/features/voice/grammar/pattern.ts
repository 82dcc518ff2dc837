import { UserError } from '#core/common';
import { type Expansion, oneOf, optional, seldom, sequence, words } from './expansion.js';

const TOKEN = /\{[^{}]*\}|\[\+?|[()\]|{}]|[^\s()[\]|{}]+/g;
/** The weight of leaving out what is nearly always said. It is low, or "as verb" would be heard as "adverb". */
const OMISSION_WEIGHT = 1e-7;

/** Reads a wording such as `(attach|connect) {word} to {head} [as {relation}]`. `[+as]` is seldom left out. */
export function readPattern<Tag = never>(
  pattern: string,
  slot: (name: string) => Expansion<Tag> | undefined = () => undefined,
): Expansion<Tag> {
  const tokens = pattern.match(TOKEN) ?? [];
  let at = 0;

  function alternatives(closer: string | undefined): Expansion<Tag> {
    const options: Expansion<Tag>[][] = [[]];
    for (let token; (token = tokens[at++]) !== closer;) {
      if (token === undefined || /^[)\]{}]$/.test(token)) {
        throw new UserError('The brackets of “{{pattern}}” do not pair up.', { pattern });
      }
      if (token === '|') options.push([]);
      else options.at(-1)?.push(item(token));
    }
    return oneOf(...options.map((parts) => sequence(...parts)));
  }

  function item(token: string): Expansion<Tag> {
    if (token === '(') return alternatives(')');
    if (token === '[') return optional(alternatives(']'));
    if (token === '[+') return oneOf(alternatives(']'), seldom(OMISSION_WEIGHT));
    if (!token.startsWith('{')) return words(token);
    const filler = slot(token.slice(1, -1));
    if (filler) return filler;
    throw new UserError('“{{pattern}}” has a slot {{slot}} that does not exist.', { pattern, slot: token });
  }

  return alternatives(undefined);
}

/** The slots that a wording or a command template names. */
export function slotNames(pattern: string): string[] {
  return [...new Set([...pattern.matchAll(/\{(\w+)\??\}/g)].map(([, name]) => name ?? ''))];
}

/** Fills `attach {word} to {head} [as {relation}]`. A bracket goes when a slot in it has no value. */
export function fillCommand(template: string, values: ReadonlyMap<string, string>): string {
  return template
    .replace(/ ?\[([^\]]*\{\w+\}[^\]]*)\]/g, (_, inner: string) =>
      slotNames(inner).every((name) => values.has(name)) ? ` ${inner}` : '',
    )
    .replace(/\{(\w+)\}/g, (_, name: string) => values.get(name) ?? '')
    .trim();
}
