import { message, UserError } from '#core/common';
import { addEdge, addTwin, setEdge } from '#core/edits';
import { ROOT, type Sentence, UNSET, type Word } from '#core/model';
import { type Edge, incomingEdges } from './arcs.js';
import { type BratSentence, type Characters, checkInPlace } from './lines.js';
import type { Entity, Report } from './standoff.js';
import type { DetailTaker } from './take-details.js';
import { entityTypeName, labelOf, typeName } from './types.js';

/** Gives a sentence of the reference the tags, arcs and details that it has in brat. `name` is its id or its number. */
export function mergeFromBrat(
  sentence: Sentence,
  name: string | number,
  source: BratSentence,
  characters: Characters,
  report: Report,
  details: DetailTaker,
): void {
  const words = pairUp(sentence, name, source, characters, report);
  for (const [entity, word] of words) {
    if (entity.type !== entityTypeName(word.upos)) word.upos = labelOf(entity.type);
    details.take(entity, word, report);
  }

  const loosened: Word[] = [];
  for (const [word, [basic, ...further]] of incomingEdges(source, words, report)) {
    const hadArc = word.parent !== undefined || (word.head === ROOT && source.root !== undefined);
    if (!basic && hadArc) loosened.push(word);
    if (basic && !isEdge(word, basic)) setEdge(sentence, word, basic.head, labelOf(basic.type));
    if (further.length > 0 && word.deps.length === 0) addTwin(word);
    for (const { head, type } of further) addEdge(word, { head, deprel: labelOf(type) });
  }
  // Without ROOT nodes, moving the root shows as an arc to the old one, and none to the new one.
  const isRootMoved =
    !source.root && loosened.length === 1 && !sentence.words.some(({ head }) => head === ROOT);
  for (const word of loosened) {
    if (isRootMoved && sentence.children(word).length > 0) setEdge(sentence, word, ROOT, 'root');
    else setEdge(sentence, word, null, UNSET);
  }
}

function isEdge({ head, deprel }: Word, edge: Edge): boolean {
  return head === edge.head && (typeName(deprel) === edge.type || deprel === labelOf(edge.type));
}

function pairUp(
  { words: own, tokens }: Sentence,
  sentence: string | number,
  { entities }: BratSentence,
  characters: Characters,
  { file, notes }: Report,
): Map<Entity, Word> {
  const pairs = new Map<Entity, Word>();
  // conllu_tools writes multiword tokens and empty nodes as entities too.
  const words = entities.length === tokens.length ? tokens : own;
  for (let place = 0; place < Math.max(words.length, entities.length); place++) {
    const [word, entity] = [words[place], entities[place]];
    const [expected = '', found = ''] = [word?.form.trim(), entity?.text];
    const values = { file, sentence, token: place + 1, expected, found };
    if (!entity) {
      throw new UserError(
        '{{file}}, sentence {{sentence}}, token {{token}}: brat lacks "{{expected}}" of the reference.',
        values,
      );
    }
    if (!word) {
      throw new UserError(
        '{{file}}, sentence {{sentence}}, token {{token}}: brat has "{{found}}" after the last word of the reference.',
        values,
      );
    }
    if (found.normalize().toLowerCase() !== expected.normalize().toLowerCase()) {
      throw new UserError(
        '{{file}}, sentence {{sentence}}, token {{token}}: brat has "{{found}}" where the reference has "{{expected}}".',
        values,
      );
    }
    checkInPlace(entity, characters, file, sentence);
    if (found !== expected) {
      notes.add(
        message(
          '{{file}}, sentence {{sentence}}, token {{token}}: "{{found}}" was taken for "{{expected}}".',
          values,
        ),
      );
    }
    if (word.kind === 'word') pairs.set(entity, word);
  }
  return pairs;
}
