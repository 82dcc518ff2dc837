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
  let [text, length, reached] = ['', 0, 0];
  for (const entity of entities) {
    if (entity.start >= length && entity.end <= MAX_OFFSET) {
      const isBreak = isCutByArcs && reached <= entity.start && !/^\p{P}+$/u.test(entity.text);
      text += (isBreak ? '\n' : ' ').repeat(entity.start - length) + entity.text;
      length = entity.start + [...entity.text].length;
    }
    reached = Math.max(reached, reach.get(entity) ?? 0);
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
