/** The key of the comment that names the fields of `Entity` brackets, for its sentence and those after it. */
export const ENTITY_DECLARATION = 'global.Entity';

/** The ways in which a project's own layer may be written. */
export const NOTATIONS = ['brackets', 'numbered', 'bio', 'pointer', 'form', 'lemma', 'offsets'] as const;
export type Notation = (typeof NOTATIONS)[number];

/** A project's own keys of MISC and columns, each with its notation. */
export type ProjectLayers = Readonly<Record<string, Notation>>;
