import type { Sentence, Token } from '#core/model';
import { valueOf } from './cell.js';
import { builtIn, projectKeys } from './span-layers.js';

/** A key whose value is items, between commas, that begin with an ID: `2`, `7:Name.Role`, or `3@s1` in the sentence `s1`. */
interface PointerLayer {
  readonly key: string;
  /** The items of merged words are put together. */
  readonly isList?: boolean;
  /** A bare ID gets the id of its sentence when the two words are parted. */
  readonly crossesSentences?: boolean;
  /** Keys that mean nothing without it. */
  readonly companions?: readonly string[];
}

const POINTER_LAYERS: readonly PointerLayer[] = [
  { key: 'CopyOf' },
  { key: 'CxnElt', isList: true },
  // It has no IDs, but must be on the word that CxnElt names.
  { key: 'Cxn', isList: true },
  { key: 'AttachTo', crossesSentences: true, companions: ['Rel'] },
];

export interface PointerItem {
  readonly text: string;
  readonly id?: string;
  readonly sentenceId?: string;
  /** What follows the ID of a word in the same sentence. */
  readonly rest: string;
}

export interface Pointer {
  readonly token: Token;
  readonly layer: PointerLayer;
  readonly items: readonly PointerItem[];
}

function readItem(text: string): PointerItem {
  const [, id, sentenceId, rest = ''] = /^(\d+(?:\.\d+)?)(?:@(.+)|(:.*))?$/.exec(text) ?? [];
  return { text, id, sentenceId, rest };
}

export function readPointers(sentence: Sentence): Pointer[] {
  const own = projectKeys(sentence, 'pointer').map((key) => ({ key, isList: true }));
  const { tokens } = sentence;
  return [...builtIn(sentence, POINTER_LAYERS), ...own].flatMap((layer) =>
    tokens.flatMap((token) => {
      const value = valueOf(token, layer.key);
      if (!value || value === '*') return [];
      // The id of a sentence may hold a comma.
      const items = value.split(/^[\d.]+@/.test(value) ? /,(?=[\d.]+@)/ : ',');
      return { token, layer, items: items.map(readItem) };
    }),
  );
}
