import { ENTITY_DECLARATION, type Sentence } from '#core/model';

/** CorefUD's fields, which hold where nothing is declared. */
export const DEFAULT_ENTITY_FIELDS = 'eid-etype-head-other';

/** The place of each field that has a meaning here, in an opening bracket; -1 if it is not declared. */
export interface EntityFields {
  readonly names: readonly string[];
  readonly id: number;
  readonly type: number;
  readonly head: number;
  readonly minimal: number;
  readonly identity: number;
  /** `GRP` numbers the entities of each document anew, while an `eid` holds for the whole file. */
  readonly isPerDocument: boolean;
}

export function entityFields(declaration: string): EntityFields {
  const names = declaration.split('-');
  const placeOf = (...wanted: string[]): number => names.findIndex((name) => wanted.includes(name));
  return {
    names,
    id: Math.max(0, placeOf('eid', 'GRP')),
    type: placeOf('etype', 'entity'),
    head: placeOf('head'),
    minimal: placeOf('minspan', 'MIN'),
    identity: placeOf('identity'),
    isPerDocument: names.includes('GRP'),
  };
}

/** By the sentence's own `# global.Entity`, or else the one in force where it stands. */
export function entityFieldsOf(sentence: Sentence): EntityFields {
  return entityFields(
    sentence.meta(ENTITY_DECLARATION) || sentence.entityDeclaration || DEFAULT_ENTITY_FIELDS,
  );
}
