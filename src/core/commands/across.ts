import { message } from '#core/common';
import {
  allMarked,
  documentAround,
  ENTITY_KEY,
  entityFieldsOf,
  entityMark,
  type LayerKeeper,
  pointerMark,
  readSpans,
} from '#core/layers';
import type { Draft } from './draft.js';

/** Carries an edit into the rest of the treebank. The `count` sentences that it left are in the draft, from `index` on. */
export function followAcross(draft: Draft, layers: LayerKeeper, index: number, count: number): void {
  const ids = layers.movesAddresses ? layers.sentenceIds : [];
  for (const at of new Set(ids.flatMap((id) => [...allMarked(draft, pointerMark(id))]))) {
    const other = at >= index && at < index + count ? undefined : draft.sentenceAt(at);
    if (!other) continue;
    layers.redirect(other);
    draft.replace(at, other);
  }
  draft.warnings.push(...layers.warnings);
  warnOfLostEntities(draft, index, layers.endangeredEntities);
}

/** The stretch of the treebank in which an entity's id holds. */
export function scopeOfEntities(draft: Draft, index: number, key: string): [from: number, until: number] {
  const sentence = draft.sentenceAt(index);
  const isPerDocument = key !== ENTITY_KEY || (sentence && entityFieldsOf(sentence).isPerDocument);
  return isPerDocument ? documentAround(draft, index) : [0, Infinity];
}

/** Tells of `Bridge` and `SplitAnte` links to those of some entities that have no mention left. */
export function warnOfLostEntities(draft: Draft, index: number, ids: readonly string[]): void {
  for (const id of new Set(ids)) {
    let link: string | undefined;
    for (const at of allMarked(draft, entityMark(id), ...scopeOfEntities(draft, index, ENTITY_KEY))) {
      const sentence = draft.sentenceAt(at);
      link =
        sentence && !readSpans(sentence).some((span) => span.layer === ENTITY_KEY && span.id === id)
          ? (sentence.id ?? `${at + 1}`)
          : undefined;
      if (link === undefined) break;
    }
    if (link === undefined) continue;
    draft.warnings.push(
      message('The entity {{id}} has no mention left, but sentence {{sentence}} links to it.', {
        id,
        sentence: link,
      }),
    );
  }
}
