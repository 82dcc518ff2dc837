import { RIGHT_TO_LEFT } from '#core/layout';
import { attributeValue, universalRelation, UNSET } from '#core/model';
import type { Place } from './finding.js';

export interface Edge {
  /** Undefined for an edge from the root. */
  readonly head: Entry | undefined;
  readonly headId: string;
  readonly deprel: string;
}

const WORD_ID = /^[1-9]\d*$/;
const RANGE_ID = /^[1-9]\d*-[1-9]\d*$/;
const EMPTY_NODE_ID = /^\d+\.[1-9]\d*$/;

function kindOf(id: string): Entry['kind'] {
  if (WORD_ID.test(id)) return 'word';
  if (RANGE_ID.test(id)) return 'multiword';
  return EMPTY_NODE_ID.test(id) ? 'empty' : 'invalid';
}

/** A token line exactly as it is written. The model's `Token` will not do here: its reader forgives. */
export class Entry implements Place {
  readonly kind: 'word' | 'multiword' | 'empty' | 'invalid';
  readonly tokenId: string;
  /** A word's number, the first number of a range, or the number of the word before an empty node. */
  readonly position: number;
  readonly form: string;
  readonly lemma: string;
  readonly upos: string;
  readonly xpos: string;
  readonly feats: string;
  readonly head: string;
  readonly deprel: string;
  readonly deps: string;
  readonly misc: string;
  /** DEPREL without its subtype. */
  readonly relation: string;

  // These are known once the rules of numbering and of the graph have passed.
  multiword: Entry | undefined;
  parent: Entry | undefined;
  readonly children: Entry[] = [];
  readonly edges: Edge[] = [];
  /** The word's rank in a walk down the tree, and the size of its subtree, whose ranks follow it. */
  rank = -1;
  subtreeSize = 1;

  /** `cells` are the ten standard fields. */
  constructor(
    readonly cells: readonly string[],
    readonly line: number,
  ) {
    this.tokenId = cells[0] ?? UNSET;
    this.form = cells[1] ?? UNSET;
    this.lemma = cells[2] ?? UNSET;
    this.upos = cells[3] ?? UNSET;
    this.xpos = cells[4] ?? UNSET;
    this.feats = cells[5] ?? UNSET;
    this.head = cells[6] ?? UNSET;
    this.deprel = cells[7] ?? UNSET;
    this.deps = cells[8] ?? UNSET;
    this.misc = cells[9] ?? UNSET;
    this.kind = kindOf(this.tokenId);
    this.position = parseInt(this.tokenId, 10);
    this.relation = universalRelation(this.deprel);
  }

  /** The second number of an ID: the end of a range, or the rank of an empty node after its word. */
  get suffix(): number {
    return Number(this.tokenId.split(/[-.]/)[1]);
  }

  /** How a message names the token: by its form, and by its ID since forms repeat. */
  get label(): string {
    // After right-to-left letters, a mark keeps the ID and what follows in the direction of the message.
    return `"${this.form}"${RIGHT_TO_LEFT.test(this.form) ? '\u200E' : ''} (${this.tokenId})`;
  }

  get isJoinedToNext(): boolean {
    return this.misc.includes('SpaceAfter=No') && this.misc.split('|').includes('SpaceAfter=No');
  }

  feature(name: string): string | undefined {
    return attributeValue(this.feats, name);
  }

  miscValue(key: string): string | undefined {
    return attributeValue(this.misc, key);
  }

  hasChild(relation: string): boolean {
    return this.children.some((child) => child.relation === relation);
  }

  /** True of the word itself too. */
  dominates(other: Entry): boolean {
    return other.rank >= this.rank && other.rank < this.rank + this.subtreeSize;
  }
}

export function labelsOf(entries: readonly Entry[]): string {
  const MOST = 6;
  const labels = entries.slice(0, MOST).map((entry) => entry.label);
  return labels.join(', ') + (entries.length > MOST ? ', …' : '');
}

/** A sentence whose lines are in order. */
export interface Table {
  readonly comments: readonly string[];
  readonly entries: readonly Entry[];
  /** Words and empty nodes. */
  readonly nodes: readonly Entry[];
  readonly words: readonly Entry[];
  /** Where a fault of the whole sentence is reported: its first token line. */
  readonly start: Place;
}
