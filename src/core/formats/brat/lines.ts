import { message, UserError } from '#core/common';
import { type Entity, leaveOut, type Report } from './standoff.js';
import { ROOT_TYPE } from './types.js';

/** One sentence of a brat document: a line of its text, or what follows a ROOT within a line. */
export interface BratSentence {
  /** The line of the text, from 1. */
  readonly line: number;
  readonly start: number;
  end: number;
  readonly root: Entity | undefined;
  readonly entities: Entity[];
}

/** A text as the units that offsets count. */
export type Characters = readonly string[];

export function textAt(characters: Characters, start: number, end: number): string {
  return characters.slice(start, end).join('');
}

/** An .ann file has spaces for the line breaks within a span. */
export const oneLine = (text: string): string => text.replace(/\s*[\r\n]\s*| +/g, ' ').trim();

function isInPlace(entity: Entity, characters: Characters): boolean {
  const { fragments, text } = entity;
  if (fragments.some(({ end }) => end > characters.length)) return false;
  const found = fragments.map(({ start, end }) => textAt(characters, start, end)).join(' ');
  return text === '' || found.trim() === text || oneLine(found) === oneLine(text);
}

/** Offsets count code points, and CRLF as two. A text that was saved again since may fit only another count. */
export function charactersOf(text: string, entities: readonly Entity[], { file, notes }: Report): Characters {
  const fits = (characters: Characters): boolean => entities.every((entity) => isInPlace(entity, characters));
  const own = [...text];
  if (fits(own)) return own;
  const counts = [
    () => [...text.replaceAll('\r\n', '\n')],
    () => [...text.replace(/\r?\n/g, '\r\n')],
    () => [' ', ...text],
    () => text.split(''),
  ];
  const other = counts.find((count) => fits(count()));
  if (!other) return own;
  notes.add(
    message(
      '{{file}}: the offsets count line ends or characters otherwise than the text has them, and were adjusted.',
      { file },
    ),
  );
  return other();
}

/** Fragments that only spaces part, as brat cuts a span at a line break, are one span. Of any others the first is the word. */
export function joinFragments(entities: readonly Entity[], characters: Characters, report: Report): void {
  for (const entity of entities) {
    for (const { start, end } of entity.fragments.slice(1)) {
      if (textAt(characters, entity.end, start).trim() !== '') {
        leaveOut(report, 'discontinuous spans', entity.line);
        break;
      }
      entity.end = Math.max(entity.end, end);
    }
  }
}

/** Refuses an entity whose offsets lead to other text than it claims. */
export function checkInPlace(
  entity: Entity,
  characters: Characters,
  file: string,
  sentence: string | number,
): void {
  if (isInPlace(entity, characters)) return;
  const { id, line, text, start, end } = entity;
  throw new UserError(
    '{{file}}, line {{line}}, sentence {{sentence}}: {{id}} is "{{text}}", but the text has "{{found}}" from {{start}} to {{end}}.',
    {
      file,
      line,
      sentence,
      id,
      text,
      start,
      end,
      found: textAt(characters, start, Math.min(end, start + 80)),
    },
  );
}

/** Every line of the text, with the entities that start on it. */
export function sentencesOf(characters: Characters, entities: readonly Entity[]): BratSentence[] {
  const sentences: BratSentence[] = [];
  let next = 0;
  for (let start = 0, line = 1; start <= characters.length; line++) {
    let end = start;
    while (end < characters.length && characters[end] !== '\n' && characters[end] !== '\r') end++;
    const following = end + (characters[end] === '\r' && characters[end + 1] === '\n' ? 2 : 1);
    let sentence: BratSentence = { line, start, end, root: undefined, entities: [] };
    sentences.push(sentence);
    for (
      let entity;
      (entity = entities[next]) && (entity.start < following || end === characters.length);
      next++
    ) {
      if (entity.type === ROOT_TYPE) {
        sentence.end = entity.start;
        sentences.push((sentence = { line, start: entity.end, end, root: entity, entities: [] }));
      } else sentence.entities.push(entity);
    }
    start = following;
  }
  return sentences;
}
