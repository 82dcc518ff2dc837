import { readAttributes, UNSET, type Word, writeAttributes } from '#core/model';
import type { AnnEditor } from './ann-editor.js';
import { FREE_NOTE, kindOf, miscKeyOf, readDetails, readFields, writeFields } from './details.js';
import type { Entity } from './standoff.js';
import { labelOf, typeName, valueName } from './types.js';

type Owner = Pick<Entity, 'id' | 'attributes' | 'remarks'>;

/**
 * Changes the attributes and notes of an entity where they differ from a word, each in the line that has it.
 * `lemmaType` is the type of note in which the document keeps its lemmas, if it has one.
 */
export function saveDetails(file: AnnEditor, entity: Owner, word: Word, lemmaType: string | undefined): void {
  const old = readDetails(entity);
  saveFeatures(file, entity, old, word);

  const note = entity.remarks.find((each) => kindOf(each) === 'fields');
  const before = readFields(note?.text ?? '');
  const fields = { ...before };
  if (word.lemma !== old.lemma) {
    const own = entity.remarks.find((each) => kindOf(each) === 'lemma');
    if (own) file.rewriteNote(own.line, word.lemma === UNSET ? '' : word.lemma);
    else if (lemmaType && !fields.lemma) file.add('#', `${lemmaType} ${entity.id}\t${word.lemma}`);
    else fields.lemma = word.lemma;
  }
  if (word.xpos !== old.xpos) fields.xpos = word.xpos;

  for (const key of changedKeys(old.misc, word.misc).filter((each) => each !== 'SpaceAfter')) {
    const value = word.miscValue(key);
    const text = value?.replaceAll('\\p', '|') ?? '';
    const [own, ...others] = entity.remarks.filter(
      (each) => kindOf(each) === 'remark' && miscKeyOf(each) === key,
    );
    for (const { line } of others) file.remove(line);
    if (own) file.rewriteNote(own.line, text);
    else if (key === 'Note' && note && fields.rest) fields.rest = text;
    else if (key === 'Note' && old.miscValue(key) === undefined)
      file.add('#', `${FREE_NOTE} ${entity.id}\t${text}`);
    else fields.misc = withItem(fields.misc ?? UNSET, key, word.misc);
  }

  const text = writeFields(fields);
  if (text === writeFields(before)) return;
  if (note) file.rewriteNote(note.line, text);
  else file.add('#', `${FREE_NOTE} ${entity.id}\t${text}`);
}

function saveFeatures(file: AnnEditor, { id, attributes, remarks }: Owner, old: Word, word: Word): void {
  const notes = new Map(
    remarks.filter((each) => kindOf(each) === 'features').map((each) => [each, each.text]),
  );
  for (const name of changedKeys(old.feats, word.feats)) {
    const value = word.feature(name);
    const [own, ...others] = attributes.filter(({ type }) => labelOf(type) === name);
    const holders = [...notes].filter(([, text]) => readAttributes(text).some(({ key }) => key === name));
    for (const [note, text] of holders) notes.set(note, withItem(text, name, word.feats));
    for (const { line } of others) file.remove(line);
    const body = value && `${own?.type ?? typeName(name)} ${id} ${valueName(value)}`;
    if (own && body) file.rewrite(own.line, body);
    else if (own) file.remove(own.line);
    else if (body && holders.length === 0) file.add('A', body);
  }
  for (const [note, text] of notes) if (text !== note.text) file.rewriteNote(note.line, text);
}

function changedKeys(before: string, after: string): string[] {
  const [old, now] = [before, after].map(
    (field) => new Map(readAttributes(field).map(({ key, value }) => [key, value])),
  );
  return [...new Set([...(old?.keys() ?? []), ...(now?.keys() ?? [])])].filter(
    (key) => old?.get(key) !== now?.get(key),
  );
}

/** A list of items in which one key is as `model` has it. It is empty when no item is left. */
function withItem(field: string, key: string, model: string): string {
  const items = readAttributes(field);
  const place = items.findIndex((item) => item.key === key);
  const wanted = readAttributes(model).filter((item) => item.key === key);
  items.splice(place < 0 ? items.length : place, 1, ...wanted);
  return items.length > 0 ? writeAttributes(items) : '';
}
