import { attributeValue, UNSET } from '#core/model';
import { isSpanKey, layerKey, layerValue } from './layer-items.js';
import type { Segment, ValueColumn } from './segment.js';
import { ENTRY_FIELDS, type EntryField, type Vocabularies } from './vocabularies.js';

export const FIELDS = ['id', ...ENTRY_FIELDS, 'head', 'deprel', 'deps', 'misc'] as const;
/** A column of CoNLL-U. */
export type Field = (typeof FIELDS)[number];

export function isField(name: string): name is Field {
  return (FIELDS as readonly string[]).includes(name);
}

/** A place where a node may have a value, and how to read the value from the text that stands there. */
export interface Source {
  readonly field: Field | 'token' | 'layer';
  readonly read: (text: string) => string | undefined;
  /** The value lists those of several spans, and passes a test if one of them does. */
  readonly isList?: boolean;
}

/** Something that a node may have, such as a lemma or a case: the value of the first source that gives one. */
export type Property = readonly Source[];

export function wholeField(field: Field): Source {
  return { field, read: (text) => text };
}

export function itemOf(field: 'feats' | 'misc', key: string): Source {
  return { field, read: (text) => attributeValue(text, key) };
}

/** An extra column, in which `_` is no value, or what the spans over a node say of it. */
export function layerOf(name: string): Source {
  const [key, isList] = [layerKey(name), isSpanKey(name)];
  const read = (text: string): string | undefined => {
    const value = layerValue(text, key);
    return value === UNSET && !isList ? undefined : value;
  };
  return { field: 'layer', read, isList };
}

/** Whether a sequence may have this name beside the fields. Capitals or a colon tell a column from a slip. */
export function isLayerName(name: string): boolean {
  return isSpanKey(name) || name.includes(':') || name === name.toUpperCase();
}

function isEntryField(field: string): field is EntryField {
  return (ENTRY_FIELDS as readonly string[]).includes(field);
}

/** What a function gives for each distinct text of a field, looked up by the numbers of a segment's column. */
export class FieldTable<Value> {
  readonly column: ValueColumn;
  readonly #byText: Value[] = [];
  readonly #byEntry: Value[] = [];
  #bytes = new Uint8Array(0);
  #byteCount = 0;

  constructor(
    private readonly vocabularies: Vocabularies,
    private readonly field: Source['field'],
    private readonly compute: (text: string) => Value,
  ) {
    this.column = isEntryField(field) ? 'entry' : field;
    if (field === 'layer') vocabularies.demandLayers();
  }

  /** The table, extended to all that the vocabularies hold by now. */
  values(): readonly Value[] {
    const { byText, textOfEntry } = this.#extend();
    if (!textOfEntry) return byText;
    const byEntry = this.#byEntry;
    while (byEntry.length < textOfEntry.length) byEntry.push(byText[textOfEntry[byEntry.length]!]!);
    return byEntry;
  }

  /** The same for values from 0 to 255. It is quicker to make, and stays in the processor's cache. */
  bytes(this: FieldTable<number>): Uint8Array {
    const { byText, textOfEntry } = this.#extend();
    const { length } = textOfEntry ?? byText;
    if (length > this.#bytes.length) [this.#bytes, this.#byteCount] = [new Uint8Array(length * 2), 0];
    const bytes = this.#bytes;
    for (let id = this.#byteCount; id < length; id++)
      bytes[id] = byText[textOfEntry ? textOfEntry[id]! : id]!;
    this.#byteCount = length;
    return bytes;
  }

  #extend(): { byText: readonly Value[]; textOfEntry?: readonly number[] } {
    const { field, vocabularies } = this;
    const { values, valueOfEntry } = isEntryField(field)
      ? vocabularies.field(field)
      : { values: vocabularies[field === 'head' ? 'id' : field] };
    const byText = this.#byText;
    while (byText.length < values.texts.length) byText.push(this.compute(values.texts[byText.length]!));
    return { byText, textOfEntry: valueOfEntry };
  }
}

export type PropertyReader = (segment: Segment, node: number) => string | undefined;

export function propertyReader(vocabularies: Vocabularies, property: Property): PropertyReader {
  const sources = property.map(({ field, read }) => new FieldTable(vocabularies, field, read));
  let current: Segment | undefined;
  let tables: { ids: Int32Array; values: readonly (string | undefined)[] }[] = [];
  return (segment, node) => {
    if (segment !== current)
      tables = sources
        .map((table) => ({ ids: segment[table.column], values: table.values() }))
        .filter(({ ids }) => ids.length > 0);
    current = segment;
    for (const { ids, values } of tables) {
      const value = values[ids[node]!];
      if (value !== undefined) return value;
    }
    return undefined;
  };
}
