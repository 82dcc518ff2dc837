import { groupBy, type Message, message } from '#core/common';
import type { Node, Sentence, Token } from '#core/model';
import { setValue, valueOf } from './cell.js';
import type { Lineage } from './held-spans.js';
import { type Pointer, type PointerItem, readPointers } from './pointers.js';

/** A sentence's id and the IDs of its nodes, as they were. */
interface Addresses {
  readonly id: string | undefined;
  readonly nodes: ReadonlyMap<string, Node>;
}

/** The pointers in and to some sentences, held while those change. */
export class HeldPointers {
  readonly addresses: readonly Addresses[];
  #pointers: (Pointer & { readonly home?: Addresses })[];

  constructor(
    sentences: readonly Sentence[],
    private readonly lineage: Lineage,
  ) {
    this.addresses = sentences.map(({ id, nodes }) => ({
      id,
      nodes: new Map(nodes.toReversed().map((node) => [node.id, node])),
    }));
    this.#pointers = sentences.flatMap((sentence, at) =>
      readPointers(sentence).map((pointer) => ({ ...pointer, home: this.addresses[at] })),
    );
  }

  /** The pointers of merged words pass to the one that is kept, as far as it has room. */
  join(sentence: Sentence, words: readonly Token[], kept: Token): Message[] {
    const warnings: Message[] = [];
    this.#pointers = this.#pointers.flatMap((pointer) => {
      const { token, layer } = pointer;
      if (token === kept || !words.includes(token)) return pointer;
      const [own, value] = [valueOf(kept, layer.key), valueOf(token, layer.key)];
      if (own === undefined) {
        for (const key of [layer.key, ...(layer.companions ?? [])])
          setValue(sentence, kept, key, valueOf(token, key));
      }
      if (own === undefined || layer.isList) return { ...pointer, token: kept };
      if (own !== value) {
        const values = { key: layer.key, value: value ?? '' };
        warnings.push(message('The merged word has room for one {{key}}, and {{value}} is gone.', values));
      }
      return [];
    });
    return warnings;
  }

  /** Writes the held pointers into the sentences that theirs have become. */
  write(sentences: readonly Sentence[]): Message[] {
    return sentences.flatMap((sentence) => {
      const inside = new Set(sentence.tokens);
      return this.#write(
        sentence,
        this.#pointers.filter(({ token }) => inside.has(token)),
        sentences,
      );
    });
  }

  /** Lets the pointers of a sentence that was not held follow the held words. */
  redirect(other: Sentence, sentences: readonly Sentence[]): Message[] {
    return this.#write(other, readPointers(other), sentences);
  }

  #write(
    sentence: Sentence,
    pointers: readonly (Pointer & { readonly home?: Addresses })[],
    sentences: readonly Sentence[],
  ): Message[] {
    const warnings: Message[] = [];
    for (const [token, own] of groupBy(pointers, (pointer) => pointer.token)) {
      for (const [layer, same] of groupBy(own, (pointer) => pointer.layer)) {
        const follow = ({ text, id, sentenceId, rest }: PointerItem, home?: Addresses): string[] => {
          const holder =
            sentenceId === undefined ? home : this.addresses.find((each) => each.id === sentenceId);
          const target = id === undefined ? undefined : holder?.nodes.get(id);
          if (!target) return [text];
          const [heir] = this.lineage.heirsOf(target);
          const place = heir && sentences.find(({ rows }) => rows.includes(heir));
          if (heir && place === sentence && sentenceId === undefined) return [heir.id + rest];
          if (heir && place?.id && (sentenceId !== undefined || layer.crossesSentences))
            return [`${heir.id}@${place.id}`];
          const values = { pointer: `${layer.key}=${text}`, form: token.form, sentence: sentence.id ?? '?' };
          warnings.push(
            message('{{pointer}} of "{{form}}" in sentence {{sentence}} lost its word, and is gone.', values),
          );
          return [];
        };
        const items = same.flatMap(({ items, home }) => items.flatMap((item) => follow(item, home)));
        setValue(
          sentence,
          token,
          layer.key,
          (same.length > 1 ? [...new Set(items)] : items).join(',') || undefined,
        );
        if (items.length === 0)
          for (const key of layer.companions ?? []) setValue(sentence, token, key, undefined);
      }
    }
    return warnings;
  }
}
