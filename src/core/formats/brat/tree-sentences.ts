import { segmentSentences } from '#core/edits';
import { type BratSentence, type Characters, sentencesOf, textAt } from './lines.js';
import type { Entity } from './standoff.js';

/** A stretch of text that arcs hold together, or else one entity. */
interface Block {
  readonly start: number;
  end: number;
  hasArcs: boolean;
}

/**
 * The sentences of a document by itself. They end at line breaks and full stops, unless a tree or a span runs over
 * those. With `partsTrees`, whole trees side by side are parted too; but that would move whenever an arc is edited.
 */
export function treeSentences(
  characters: Characters,
  entities: readonly Entity[],
  partsTrees: boolean,
): BratSentence[] {
  return joinLines(sentencesOf(characters, entities), characters).flatMap((passage) => {
    if (passage.root) return passage;
    const sentences = cutAt(passage, fullStops(passage, characters));
    return partsTrees ? sentences.flatMap((own) => cutAt(own, treeStarts(own, characters))) : sentences;
  });
}

/** A word joins its line to that of its head, if it has none in its own. A ROOT or a blank line is never passed. */
function joinLines(lines: readonly BratSentence[], characters: Characters): BratSentence[] {
  const placeOf = new Map(
    lines.flatMap(({ root, entities }, place) =>
      [...entities, root].map((entity) => [entity, place] as const),
    ),
  );
  let count = 0;
  const paragraphs = lines.map(({ root, start, end }) =>
    root || textAt(characters, start, end).trim() === '' ? ++count : count,
  );
  const reach = lines.map((_, place) => place);
  const join = (first: number, last: number): unknown => (reach[first] = Math.max(reach[first] ?? 0, last));
  lines.forEach(({ entities }, place) => {
    for (const { arcs, end } of entities) {
      const heads = arcs.map(({ head }) => placeOf.get(head) ?? place);
      const head = heads.includes(place)
        ? undefined
        : heads.find((at) => paragraphs[at] === paragraphs[place]);
      if (head !== undefined) join(Math.min(place, head), Math.max(place, head));
      for (let next = place + 1, line; (line = lines[next]) && !line.root && line.start < end; next++)
        join(place, next);
    }
  });

  const joined: BratSentence[] = [];
  let reached = -1;
  lines.forEach((line, place) => {
    const last = joined.at(-1);
    if (last && place <= reached) {
      last.end = line.end;
      for (const entity of line.entities) last.entities.push(entity);
    } else joined.push(line);
    reached = Math.max(reached, reach[place] ?? 0);
  });
  return joined;
}

function blocksOf({ entities }: BratSentence): Block[] {
  const own = new Set(entities);
  const stretches = entities.flatMap(({ start, end, arcs }) => [
    { start, end, hasArcs: false },
    ...arcs
      .filter(({ head }) => own.has(head))
      .map(({ head }) => ({
        start: Math.min(start, head.start),
        end: Math.max(end, head.end),
        hasArcs: true,
      })),
  ]);
  const blocks: Block[] = [];
  for (const stretch of stretches.sort((a, b) => a.start - b.start)) {
    const last = blocks.at(-1);
    if (!last || stretch.start >= last.end) blocks.push(stretch);
    else
      Object.assign(last, { end: Math.max(last.end, stretch.end), hasArcs: last.hasArcs || stretch.hasArcs });
  }
  return blocks;
}

/** Where the text shows that a sentence begins, and no block is in the way. */
function fullStops(passage: BratSentence, characters: Characters): number[] {
  const text = textAt(characters, passage.start, passage.end);
  if (!/\p{Sentence_Terminal}/u.test(text.trimEnd().slice(0, -1))) return [];
  const blocks = blocksOf(passage);
  let [place, length, next] = [passage.start, 0, 0];
  return segmentSentences(text, { language: 'en' })
    .slice(1)
    .flatMap(({ start }) => {
      while (length < start) length += characters[place++]?.length ?? 1;
      while ((blocks[next]?.end ?? Infinity) <= place) next++;
      return (blocks[next]?.start ?? Infinity) < place ? [] : place;
    });
}

/** Where each tree but the first begins, if there is nothing but punctuation outside the trees. */
function treeStarts(sentence: BratSentence, characters: Characters): number[] {
  const trees = blocksOf(sentence).filter(({ hasArcs }) => hasArcs);
  const outside = [...trees, { start: sentence.end }].map(({ start }, place) =>
    textAt(characters, trees[place - 1]?.end ?? sentence.start, start),
  );
  return /[\p{L}\p{N}]/u.test(outside.join('')) ? [] : trees.slice(1).map(({ start }) => start);
}

function cutAt(whole: BratSentence, cuts: readonly number[]): BratSentence[] {
  let next = 0;
  return [whole.start, ...cuts].map((start, place) => {
    const first = next;
    while ((whole.entities[next]?.start ?? Infinity) < (cuts[place] ?? Infinity)) next++;
    return { ...whole, start, end: cuts[place] ?? whole.end, entities: whole.entities.slice(first, next) };
  });
}
