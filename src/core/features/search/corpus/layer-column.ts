import { entityDeclarationIn } from '#core/conllu';
import type { Sentence } from '#core/model';
import { layerTexts } from './layer-items.js';
import { type Segment, sentenceCount } from './segment.js';
import type { Vocabularies } from './vocabularies.js';

/** The `# global.Entity` in force at a sentence; the empty string if there is none. */
export function entityDeclarationOf(segment: Segment, sentence: number): string {
  const { comments, commentStarts } = segment;
  if (!comments.includes('global.Entity')) return segment.inheritedDeclaration;
  for (let at = sentence; at >= 0; at--) {
    const own = entityDeclarationIn(comments.slice(commentStarts[at], commentStarts[at + 1]));
    if (own !== undefined) return own;
  }
  return segment.inheritedDeclaration;
}

/** The `layer` column of a segment. `sentenceAt` may give nothing for a sentence that has no layers. */
export function layerColumn(
  vocabularies: Vocabularies,
  segment: Segment,
  sentenceAt: (place: number) => Sentence | undefined,
): Int32Array {
  const { starts, comments, commentStarts } = segment;
  let column = segment.layer;
  let declaration = segment.inheritedDeclaration;
  for (let place = 0; place < sentenceCount(segment); place++) {
    declaration =
      entityDeclarationIn(comments.slice(commentStarts[place], commentStarts[place + 1])) ?? declaration;
    const sentence = sentenceAt(place);
    if (!sentence) continue;
    sentence.entityDeclaration ??= declaration || undefined;
    const texts = layerTexts(sentence);
    if (texts.size === 0) continue;
    if (column.length === 0) column = new Int32Array(segment.id.length);
    const own = column.subarray(starts[place]! + 1, starts[place + 1]);
    [...sentence.words, ...sentence.emptyNodes].forEach((node, at) => {
      const text = texts.get(node);
      if (text !== undefined) own[at] = vocabularies.layer.intern(text);
    });
  }
  return column;
}
