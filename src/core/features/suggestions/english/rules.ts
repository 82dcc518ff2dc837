import { ROOT_RELATION, UNSET } from '#core/model';
import type { Annotator, DraftWord, WordFields } from '../fields.js';
import type { Analyser, Sourced } from '../pipeline/analyser.js';
import { completeTree } from '../trees.js';
import { englishChunkHead, englishChunks } from './chunks.js';
import { englishExpressions, fixedTag } from './expressions.js';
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

  tags(given: readonly WordFields[]): (WordFields & Sourced)[] {
    const words = tagEnglish(given, this.#wink(given.map(({ form }) => form)));
    // UD wants the first word of a fixed expression to carry the part of speech of the whole.
    for (const fixed of englishExpressions(words).filter(({ kind }) => kind === 'fixed')) {
      const [first, second] = [words[fixed.first]!, words[fixed.first + 1]!];
      if (first.feats !== UNSET || ![UNSET, 'fixed'].includes(second.deprel)) continue;
      words[fixed.first] = { ...first, feats: `ExtPos=${fixedTag(words, fixed)}` };
    }
    return words;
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
