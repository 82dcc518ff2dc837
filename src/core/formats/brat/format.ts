import { message, Notes } from '#core/common';
import type { Format } from '../format.js';
import { importBrat } from './read.js';
import { type Entity, readStandoff } from './standoff.js';
import { ROOT_TYPE } from './types.js';

const NAME = 'brat.ann';
/** Offsets beyond this would ask for more text than a paste can stand for. */
const MAX_OFFSET = 20_000_000;

/** The text that entities spell. Without ROOT nodes, a line ends wherever no arc passes over a gap. */
function textOf(entities: readonly Entity[]): string {
  const reach = new Map(entities.map((entity) => [entity, entity.end]));
  const extend = (from: Entity, to: Entity): unknown =>
    reach.set(from, Math.max(reach.get(from) ?? 0, to.end));
  for (const entity of entities) {
    for (const { head } of entity.arcs) {
      extend(entity, head);
      extend(head, entity);
    }
  }
  const isCutByArcs =
    entities.some(({ arcs }) => arcs.length > 0) && !entities.some(({ type }) => type === ROOT_TYPE);
  // The text of an entity has a space between each two of its fragments.
  const pieces = entities.flatMap((entity) => {
    const characters = [...entity.text];
    return entity.fragments.map(({ start, end }, place, { length }) => {
      const own = place < length - 1 ? characters.splice(0, end - start + 1).slice(0, -1) : characters;
      return { start, end, own, reach: Math.max(reach.get(entity) ?? 0, entity.fragments.at(-1)?.end ?? 0) };
    });
  });
  let [text, length, reached] = ['', 0, 0];
  for (const { start, end, own, reach: furthest } of pieces.sort((a, b) => a.start - b.start)) {
    if (start >= length && end <= MAX_OFFSET) {
      const isBreak = isCutByArcs && reached <= start && !/^\p{P}+$/u.test(own.join(''));
      text += (isBreak ? '\n' : ' ').repeat(start - length) + own.join('');
      length = start + own.length;
    }
    reached = Math.max(reached, furthest);
  }
  return text;
}

/** An .ann file without its text, as a paste gives it. `importBrat` and `exportBrat` work on whole collections. */
export const bratFormat: Format = {
  name: 'brat',
  label: 'brat',
  extensions: ['ann'],
  detect: (sample) => /^T\d+[\t ]+\S+ \d+ \d+[;\t ]/m.test(sample),
  read(annotations) {
    const entities = readStandoff(annotations, { file: NAME, notes: new Notes(), dropped: new Set() });
    const result = importBrat([{ name: NAME, text: textOf(entities), annotations }]);
    const note = message(
      'The .txt file is missing, so the text and its sentences were rebuilt from the entities.',
    );
    return { ...result, notes: [note, ...result.notes] };
  },
};
