import { cellOf } from '#core/conllu';
import { type Node, type Root, type Sentence, sortFeatures, UNSET, type Word } from '#core/model';
import { Alignment } from '../alignment.js';
import type { Field } from '../differences.js';

/** One word as each annotator has it; undefined for one who cuts the text otherwise. */
export type WordRow = readonly (Word | undefined)[];

/** A field that was left blank is no vote. But a tagged word may well have no features, and any word no MISC. */
export function abstains(node: Node, field: Field): boolean {
  switch (field) {
    case 'HEAD':
      return node.head === null || node.head.kind === 'unresolved';
    case 'FEATS':
      return node.feats === UNSET && node.upos === UNSET;
    case 'FORM':
    case 'DEPS':
    case 'MISC':
      return false;
    default:
      return cellOf(node, field) === UNSET;
  }
}

export function voteOf(word: Node | undefined, field: Field): string | undefined {
  if (!word || abstains(word, field)) return undefined;
  return field === 'FEATS' ? sortFeatures(word.feats) : cellOf(word, field);
}

/** Several annotations of one stretch of text, and which words of them are the same word. */
export class WordTable {
  readonly rows: WordRow[] = [];
  /** Each two of the annotations, by their positions. */
  readonly pairs: { readonly first: number; readonly second: number; readonly alignment: Alignment }[] = [];
  readonly #rows = new Map<Word, (Word | undefined)[]>();

  constructor(readonly annotations: readonly (readonly Sentence[])[]) {
    annotations.forEach((sentences, second) => {
      const alignments = annotations.slice(0, second).map((earlier) => new Alignment(earlier, sentences));
      this.pairs.push(...alignments.map((alignment, first) => ({ first, second, alignment })));
      for (const word of sentences.flatMap(({ words }) => words)) {
        const known = alignments
          .map((alignment) => this.#rows.get(alignment.counterpart(word) ?? word))
          .find((row) => row && !row[second]);
        const row = known ?? annotations.map(() => undefined);
        if (!known) this.rows.push(row);
        row[second] = word;
        this.#rows.set(word, row);
      }
    });
  }

  rowOf(word: Word): WordRow {
    return this.#rows.get(word) ?? [];
  }

  /** The row of a word's head, or the root; undefined where it has neither. */
  headOf(word: Word | undefined): WordRow | Root | undefined {
    const head = word?.head;
    return head?.kind === 'word' ? this.rowOf(head) : head?.kind === 'root' ? head : undefined;
  }

  alignmentOf(a: number, b: number): Alignment | undefined {
    return this.pairs.find(({ first, second }) => first === Math.min(a, b) && second === Math.max(a, b))
      ?.alignment;
  }
}
