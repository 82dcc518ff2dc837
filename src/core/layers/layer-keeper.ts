import { type Message, message, sumBy } from '#core/common';
import type { Node, Sentence, Token, Word } from '#core/model';
import { HeldSpans, type Lineage } from './held-spans.js';
import { HeldPointers } from './keep-pointers.js';
import { findDamage, keepSpans, overrunSpans } from './keep-spans.js';
import { divideValues, holdSpellings, joinValues, type Spelling } from './keep-values.js';
import { countsWordsOfDocument } from './markup.js';
import { ENTITY_KEY, spanLayersOf } from './span-layers.js';
import { holdTransliteration } from './transliteration.js';

/**
 * Takes every layer through one edit. It is made before the edit, is told of each word that is divided or joined, and
 * is given the sentences that come out. Deletions and insertions it sees for itself.
 */
export class LayerKeeper {
  /** What the edit could not keep right. */
  readonly warnings: Message[] = [];

  readonly #sentence: Sentence;
  readonly #oldNodes: ReadonlySet<Node>;
  readonly #wordCount: number;
  readonly #countsWords: boolean;
  readonly #heirs = new Map<Node, readonly Node[]>();
  readonly #spans: readonly HeldSpans[];
  readonly #pointers: HeldPointers;
  readonly #checkSpellings;
  readonly #respell;
  #results: readonly Sentence[] = [];
  #present = new Set<Node>();

  readonly #lineage: Lineage = {
    heirsOf: (node) => (this.#heirs.get(node) ?? [node]).filter((heir) => this.#present.has(heir)),
    isInserted: (node) => !this.#oldNodes.has(node) && ![...this.#heirs.values()].flat().includes(node),
  };

  constructor(sentence: Sentence, ...others: Sentence[]) {
    const all = [sentence, ...others];
    this.#sentence = sentence;
    this.#oldNodes = new Set(all.flatMap(({ nodes }) => nodes));
    this.#wordCount = sumBy(all, ({ words }) => words.length);
    this.#countsWords = all.some(countsWordsOfDocument);
    this.#spans = spanLayersOf(sentence, ...others).map((layer) => new HeldSpans(layer, all));
    this.#pointers = new HeldPointers(all, this.#lineage);
    this.#checkSpellings = holdSpellings(sentence);
    this.#respell = holdTransliteration(all);
  }

  /** `word`, which was spelled `old`, has become the first of `parts`. */
  divide(word: Word, old: Spelling, parts: readonly Word[]): void {
    this.#heirs.set(word, parts);
    this.warnings.push(...divideValues(this.#sentence, old, parts));
  }

  /** `words`, which were spelled `old`, have become `kept`, which is one of them. */
  join(words: readonly Word[], old: readonly Spelling[], kept: Word): void {
    for (const word of words) this.#heirs.set(word, [kept]);
    this.warnings.push(
      ...this.#spans.flatMap((held) => overrunSpans(held, words)),
      ...joinValues(this.#sentence, words, old, kept),
      ...this.#pointers.join(this.#sentence, words, kept),
    );
  }

  /** Writes the layers into the sentences that the edit leaves: none, one or two. */
  finish(...results: Sentence[]): void {
    this.#results = results;
    this.#present = new Set(results.flatMap(({ nodes }) => nodes));
    const { warnings } = this;
    const isSettled = (token: Token): boolean => token.kind === 'word' && this.#heirs.has(token);
    warnings.push(...this.#checkSpellings(isSettled), ...this.#respell(results, this.#lineage.isInserted));
    if (this.movesAddresses) warnings.push(...this.#pointers.write(results));
    if (this.#isRearranged)
      warnings.push(...this.#spans.flatMap((held) => keepSpans(held, results, this.#lineage)));
    else warnings.push(...this.#spans.flatMap((held) => findDamage(held, results)));
    if (this.#countsWords && sumBy(results, ({ words }) => words.length) !== this.#wordCount) {
      warnings.push(
        message(
          'Discourse signals and PDTB number the words of the whole document, and were not renumbered.',
        ),
      );
    }
  }

  /** Whether a pointer to one of the held words may have to change. */
  get movesAddresses(): boolean {
    const [{ id, nodes } = {}] = this.#pointers.addresses;
    return (
      this.#isRearranged ||
      this.#results[0]?.id !== id ||
      [...(nodes ?? [])].some(([old, node]) => node.id !== old)
    );
  }

  /** The ids that the held sentences had. */
  get sentenceIds(): string[] {
    return this.#pointers.addresses.flatMap(({ id }) => id ?? []);
  }

  /** The entities that may have lost a mention. */
  get endangeredEntities(): string[] {
    const mentions = this.#spans.find(({ layer }) => layer.key === ENTITY_KEY)?.spans ?? [];
    return mentions.flatMap(({ id, nodes }) =>
      id && nodes.every((node) => this.#lineage.heirsOf(node).length === 0) ? id : [],
    );
  }

  /** After `finish`, lets the pointers of another sentence follow. */
  redirect(other: Sentence): void {
    this.warnings.push(...this.#pointers.redirect(other, this.#results));
  }

  get #isRearranged(): boolean {
    const [before, after] = [[...this.#oldNodes], [...this.#present]];
    const isSame = before.length === after.length && before.every((node, at) => node === after[at]);
    return !isSame || this.#results.length !== 1 || this.#pointers.addresses.length !== 1;
  }
}
