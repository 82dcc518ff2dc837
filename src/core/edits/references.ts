import type { Node, Sentence, Token } from '#core/model';

/** The keys of MISC whose values are lists of items that begin with an ID: `CopyOf=2`, `CxnElt=7:Name.Role`. */
const KEYS = ['CopyOf', 'CxnElt'];

/** A value of MISC with its IDs resolved, so that it can be written again once the words are renumbered. */
export interface Reference {
  readonly token: Token;
  readonly key: string;
  readonly items: readonly { readonly target?: Node; readonly rest: string }[];
}

export function readReferences(sentence: Sentence): Reference[] {
  const readItem = (item: string): Reference['items'][number] => {
    const id = item.split(':', 1)[0] ?? '';
    const target = sentence.nodes.find((node) => node.id === id);
    return target ? { target, rest: item.slice(id.length) } : { rest: item };
  };
  return sentence.tokens.flatMap((token) =>
    KEYS.flatMap((key) => {
      const value = token.miscValue(key);
      return value ? [{ token, key, items: value.split(',').map(readItem) }] : [];
    }),
  );
}

/** A reference to a node that has left the sentence goes to `heir`, or else is dropped. */
export function writeReferences(sentence: Sentence, references: readonly Reference[], heir?: Node): void {
  const inside = new Set(sentence.tokens);
  for (const { token, key, items } of references.filter((reference) => inside.has(reference.token))) {
    const written = items.flatMap(({ target, rest }) => {
      if (!target) return rest;
      const node = inside.has(target) ? target : heir;
      return node ? node.id + rest : [];
    });
    token.setMisc(key, written.join(',') || null);
  }
}
