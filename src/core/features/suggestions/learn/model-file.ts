import * as z from 'zod';
import { UserError, viewOf } from '#core/common';
import { Model, type ModelData, TABLES } from './model.js';
import { Weights } from './weights.js';

// A model file is the line below, then little-endian numbers: the version (32 bits), the checksum of all that
// follows it (32), the length of the header (32), the header as JSON in UTF-16, and each table. A table is its
// size (32) and its weights in steps (8 each, signed).
const MAGIC = 'Espalier model\n';
const VERSION = 1;
const CHECKSUM_AT = MAGIC.length + 4;
const BODY_AT = CHECKSUM_AT + 4;
const UNITS_AT_ONCE = 8192;

const headerSchema = z.object({
  seed: z.number(),
  sentenceCount: z.int(),
  entries: z.array(z.tuple([z.string(), z.string(), z.string(), z.string(), z.string(), z.int()])).min(1),
  labels: z.array(z.object({ deprel: z.string(), isRoot: z.boolean(), isLifted: z.boolean() })).min(2),
  contractions: z.array(z.array(z.string())),
});

function checksum(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let at = BODY_AT; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
  return hash >>> 0;
}

export function writeModel({ data }: Model): Uint8Array {
  const { seed, sentenceCount, entries, labels, contractions } = data;
  const header = JSON.stringify({ seed, sentenceCount, entries, labels, contractions });
  const tables = TABLES.map((name) => data.tables[name].values);
  const room = tables.reduce((sum, { length }) => sum + 4 + length, 0);
  const bytes = new Uint8Array(BODY_AT + 4 + header.length * 2 + room);
  const view = viewOf(bytes);
  bytes.set([...MAGIC].map((letter) => letter.charCodeAt(0)));
  view.setUint32(MAGIC.length, VERSION, true);
  view.setUint32(BODY_AT, header.length, true);
  let at = BODY_AT + 4;
  for (let unit = 0; unit < header.length; unit++, at += 2) view.setUint16(at, header.charCodeAt(unit), true);
  for (const values of tables) {
    view.setUint32(at, values.length, true);
    bytes.set(values, at + 4);
    at += 4 + values.length;
  }
  view.setUint32(CHECKSUM_AT, checksum(bytes), true);
  return bytes;
}

const fingerprints = new WeakMap<Model, number>();

/** Eight hexadecimal digits that tell this model from others, wherever its file is. */
export function fingerprintOf(model: Model): string {
  const fingerprint = fingerprints.get(model) ?? viewOf(writeModel(model)).getUint32(CHECKSUM_AT, true);
  fingerprints.set(model, fingerprint);
  return fingerprint.toString(16).padStart(8, '0');
}

/** The inverse of `writeModel`. `name` is what messages call the file. */
export function readModel(bytes: Uint8Array, name = 'The file'): Model {
  if (String.fromCharCode(...bytes.subarray(0, MAGIC.length)) !== MAGIC) {
    throw new UserError('{{name}} is not a model. Make one with "espalier train".', { name });
  }
  const view = viewOf(bytes);
  const damaged = new UserError('{{name}} is damaged or cut short. Train the model again.', { name });
  if (bytes.length < BODY_AT) throw damaged;
  const version = view.getUint32(MAGIC.length, true);
  if (version > VERSION) {
    throw new UserError('{{name}} is a model of version {{version}}, which needs a newer Espalier.', {
      name,
      version,
    });
  }
  const fingerprint = view.getUint32(CHECKSUM_AT, true);
  if (fingerprint !== checksum(bytes)) throw damaged;
  let data: ModelData;
  try {
    data = readBody(view);
  } catch {
    throw damaged;
  }
  const model = new Model(data);
  fingerprints.set(model, fingerprint);
  return model;
}

function readBody(view: DataView): ModelData {
  let at = view.byteOffset + BODY_AT + 4;
  const take = (length: number): ArrayBufferLike => {
    if (at + length > view.byteOffset + view.byteLength) throw new RangeError('The model ends early.');
    return view.buffer.slice(at, (at += length));
  };
  const units = new Uint16Array(take(2 * view.getUint32(BODY_AT, true)));
  let header = '';
  for (let unit = 0; unit < units.length; unit += UNITS_AT_ONCE) {
    header += String.fromCharCode(...units.subarray(unit, unit + UNITS_AT_ONCE));
  }
  const readTable = (): Weights => {
    const size = new DataView(take(4)).getUint32(0, true);
    if (!Number.isInteger(Math.log2(size))) throw new RangeError('The size of a table is a power of two.');
    return new Weights(new Int8Array(take(size)));
  };
  const tables = Object.fromEntries(TABLES.map((name) => [name, readTable()])) as ModelData['tables'];
  return { ...headerSchema.parse(JSON.parse(header)), tables };
}
