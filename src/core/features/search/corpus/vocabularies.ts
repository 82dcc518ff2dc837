import { mayHaveSpans } from '#core/layers';
import { type Columns, extraColumns } from '#core/model';
import { Vocabulary } from './vocabulary.js';

/** The fields that make up an entry, in the order of their CoNLL-U columns. */
export const ENTRY_FIELDS = ['form', 'lemma', 'upos', 'xpos', 'feats'] as const;
export type EntryField = (typeof ENTRY_FIELDS)[number];

/** Entry 0 is that of the node which Grew puts before each sentence, as the head of its root. */
const ANCHOR_ENTRY = '__0__\t_\t_\t_\t_';

export const VOCABULARY_NAMES = ['id', 'entry', 'deprel', 'deps', 'misc', 'token', 'layer'] as const;
export type VocabularyName = (typeof VOCABULARY_NAMES)[number];

/**
 * The values that the segments of one corpus refer to by number.
 * An entry is a word's form, lemma, tags and features together: a corpus has far fewer entries than words,
 * so a test of those fields is made once for each entry.
 */
export class Vocabularies implements Record<VocabularyName, Vocabulary> {
  /** IDs and heads. */
  readonly id = new Vocabulary();
  readonly entry = new Vocabulary(ANCHOR_ENTRY);
  readonly deprel = new Vocabulary();
  readonly deps = new Vocabulary();
  readonly misc = new Vocabulary();
  readonly token = new Vocabulary('');
  readonly layer = new Vocabulary();

  readonly #fields = new Map<EntryField, FieldOfEntries>();
  #spanlessCount = 0;
  #keepsLayers: boolean;

  /** Reading layers is slow. With `onDemand` they are indexed only once a query that reads them has been compiled. */
  constructor(layers: 'always' | 'onDemand' = 'always') {
    this.#keepsLayers = layers === 'always';
  }

  demandLayers(): void {
    this.#keepsLayers = true;
  }

  /** Whether sentences with these columns may have layers to index. Each distinct MISC is looked at once. */
  needsLayers(columns: Columns): boolean {
    if (!this.#keepsLayers) return false;
    if (extraColumns(columns).length > 0) return true;
    const { texts } = this.misc;
    while (this.#spanlessCount < texts.length && !mayHaveSpans(texts[this.#spanlessCount]!))
      this.#spanlessCount++;
    return this.#spanlessCount < texts.length;
  }

  /** The values of one field, brought up to date with the entries. */
  field(name: EntryField): FieldOfEntries {
    const field = this.#fields.get(name) ?? { values: new Vocabulary(), valueOfEntry: [] };
    this.#fields.set(name, field);
    const place = ENTRY_FIELDS.indexOf(name);
    for (let id = field.valueOfEntry.length; id < this.entry.texts.length; id++) {
      field.valueOfEntry.push(field.values.intern(this.entry.texts[id]!.split('\t', place + 1)[place]!));
    }
    return field;
  }
}

export interface FieldOfEntries {
  readonly values: Vocabulary;
  readonly valueOfEntry: number[];
}
