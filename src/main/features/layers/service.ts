import { z } from 'zod';
import { allMarked, documentAround, entityMark } from '#core/layers';
import { defineService, ID, method } from '#main/workbench/service.js';
import { entitiesIn, mentionsIn } from './entities.js';
import { PassageReader, type PassageSentence } from './reader.js';

/** A file may be one endless document, so what is read of one ends so many sentences away. */
const ENTITY_REACH = 500;
const TEXT_REACH = 60;

/** Reads the mentions and other spans of the document, in the sense of `# newdoc`, that a sentence is in. */
export default defineService('layers', ({ documents }) => {
  const reader = new PassageReader();

  /** The ends move in steps, so that going to the next sentence seldom changes them. */
  const around = (
    key: number,
    reach: number,
  ): { sentences: PassageSentence[]; hasEarlier: boolean; hasLater: boolean } => {
    const { document, index } = documents.locate(key);
    const [start, next] = documentAround(document, index);
    const end = Math.min(next, document.length);
    const block = index - ((index - start) % reach);
    const [from, until] = [Math.max(start, block - reach), Math.min(end, block + 2 * reach)];
    return {
      sentences: reader.between(document, from, until),
      hasEarlier: from > start,
      hasLater: until < end,
    };
  };

  return {
    passage: method([ID], (key) => {
      const { document, index } = documents.locate(key);
      const title = reader.at(document, documentAround(document, index)[0])[0]?.documentName;
      return { title, ...around(key, TEXT_REACH), entities: entitiesIn(around(key, ENTITY_REACH).sentences) };
    }),

    entities: method([ID], (key) => entitiesIn(around(key, ENTITY_REACH).sentences)),

    /** The types that the spans of a layer have nearby, commonest first. */
    types: method([ID, z.string()], (key, layer) => {
      const counts = new Map<string, number>();
      for (const span of around(key, TEXT_REACH).sentences.flatMap(({ spans }) => spans))
        if (span.layer === layer && span.type) counts.set(span.type, (counts.get(span.type) ?? 0) + 1);
      return [...counts].map(([value, count]) => ({ value, count })).sort((a, b) => b.count - a.count);
    }),

    /** All the mentions of an entity in the document, however long that is. */
    mentions: method([ID, z.string()], (key, entity) => {
      const { document, index } = documents.locate(key);
      const places = [...allMarked(document, entityMark(entity), ...documentAround(document, index))];
      // A project's own keys of brackets are not in the index.
      const sentences = places.includes(index)
        ? places.flatMap((at) => reader.at(document, at))
        : around(key, ENTITY_REACH).sentences;
      return mentionsIn(sentences).flatMap(({ sentence, span }) =>
        span.entity === entity ? { key: sentence.key, span } : [],
      );
    }),
  };
});
