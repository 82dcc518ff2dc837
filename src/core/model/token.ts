import type { Message } from '#core/common';
import { attributeValue, sortFeatures, UNSET, withAttribute } from './attributes.js';

/** The artificial node above the sentence, with ID 0. */
export const ROOT = Object.freeze({ kind: 'root', id: '0' } as const);
export type Root = typeof ROOT;

/** A head that names no node of its sentence. It is written back as it was read. */
export interface Unresolved {
  readonly kind: 'unresolved';
  readonly id: string;
}

export type Node = Word | EmptyNode;
export type Token = Node | MultiwordToken;

export interface EnhancedEdge {
  readonly head: Node | Root | Unresolved;
  readonly deprel: string;
}

/** The line that a token was read from. It is written back for as long as the token gives the same `cells`. */
interface TokenSource {
  readonly text: string;
  readonly lineEnd: string;
  /** The fields joined by tabs. It differs from `text` where the reader had to guess. */
  readonly cells: string;
  readonly guess?: Message;
}

/** The fields of a token line, as CoNLL-U spells them: one without a value is `_`. */
abstract class TokenFields {
  /** As read, until the sentence's rows change and it numbers them anew. */
  id = UNSET;
  lemma = UNSET;
  upos = UNSET;
  xpos = UNSET;
  feats = UNSET;
  /** Null when unattached. */
  head: Word | Root | Unresolved | null = null;
  deprel = UNSET;
  deps: EnhancedEdge[] = [];
  misc = UNSET;
  /** The values of CoNLL-U Plus columns, by column name. */
  extra: Readonly<Record<string, string>> = {};
  /** Fields after the last column, which no header names. */
  declare surplus?: readonly string[];
  source?: TokenSource;

  constructor(public form: string) {}

  feature(name: string): string | undefined {
    return attributeValue(this.feats, name);
  }

  /** Null removes the feature. FEATS stay sorted. */
  setFeature(name: string, value: string | null): void {
    const feats = withAttribute(this.feats, name, value);
    if (feats !== this.feats) this.feats = sortFeatures(feats);
  }

  miscValue(key: string): string | undefined {
    return attributeValue(this.misc, key);
  }

  /** Null removes the key. MISC keeps its order. */
  setMisc(key: string, value: string | null): void {
    this.misc = withAttribute(this.misc, key, value);
  }

  get spaceAfter(): boolean {
    return this.miscValue('SpaceAfter') !== 'No';
  }

  set spaceAfter(spaced: boolean) {
    if (spaced !== this.spaceAfter) this.setMisc('SpaceAfter', spaced ? null : 'No');
  }
}

/** A syntactic word, with an ID such as `5`. */
export class Word extends TokenFields {
  readonly kind = 'word';

  /** The word above this one; undefined for a root, an unattached word and a head that does not exist. */
  get parent(): Word | undefined {
    return this.head?.kind === 'word' ? this.head : undefined;
  }

  /** The words above this one, nearest first. In a cycle each is named once, this word too. */
  get ancestors(): Word[] {
    const found = new Set<Word>();
    for (let word = this.parent; word && !found.has(word); word = word.parent) found.add(word);
    return [...found];
  }
}

/** A node of the enhanced graph alone, with an ID such as `5.1`. */
export class EmptyNode extends TokenFields {
  readonly kind = 'empty';
}

/** A surface token that stands for several words, with an ID such as `2-3`. */
export class MultiwordToken extends TokenFields {
  readonly kind = 'multiword';

  constructor(
    form: string,
    public words: Word[] = [],
  ) {
    super(form);
  }
}

/** A line among the tokens that cannot be read as one. It is kept as it is. */
export interface StrayLine {
  readonly kind: 'stray';
  readonly text: string;
  readonly lineEnd: string;
  readonly reason: Message;
}

export type Row = Token | StrayLine;
