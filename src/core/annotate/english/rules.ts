import { UNSET } from '../../model/attributes.js';
import type { Annotator, DraftWord, WordFields } from '../fields.js';
import type { Analyser, Sourced } from '../pipeline/analyser.js';
import { completeTree, ROOT_RELATION } from '../trees.js';
import { englishChunkHead, englishChunks } from './chunks.js';
import { englishExpressions } from './expressions.js';
import { defaultRelation } from './phrases.js';
import { englishRelations } from './relations.js';
import { tagEnglish } from './tags.js';
import { createWinkTagger } from './wink.js';

/** English without training: wink's tags and lemmas, and rules above them. */
export class EnglishRules implements Analyser, Annotator {
  readonly expressions = englishExpressions;
  readonly chunks = englishChunks;
  readonly chunkHead = englishChunkHead;
  readonly relations = englishRelations;
  readonly #wink = createWinkTagger();

  tags(words: readonly WordFields[]): (WordFields & Sourced)[] {
    return tagEnglish(words, this.#wink(words.map(({ form }) => form)));
  }

  draft(given: readonly WordFields[]): DraftWord[] {
    if (given.length === 0) return [];
    const words = this.tags(given);
    const expressions = this.expressions(words);
    const chunks = this.chunks(words, expressions).map((chunk) => ({
      ...chunk,
      head: this.chunkHead(words, chunk, expressions).place,
    }));
    const links = this.relations(words, expressions, chunks);
    const heads = completeTree(
      given,
      links.map(({ head }, place) => ({ head, dependent: place + 1 })),
    );
    return words.map(({ form, lemma, upos, xpos, feats, deprel }, place) => {
      const [head, link] = [heads[place + 1]!, links[place]!];
      // A word that hangs elsewhere than the rules would have it most often keeps its function.
      const relation =
        head === 0 ? ROOT_RELATION : link.head === 0 ? defaultRelation(words[place]!) : link.deprel;
      return { form, lemma, upos, xpos, feats, head, deprel: deprel === UNSET ? relation : deprel };
    });
  }
}
