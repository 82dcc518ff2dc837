import { BETWEEN_SPANS } from './layer-items.js';
import { FieldTable, type Property } from './property.js';
import type { Segment } from './segment.js';
import type { Vocabularies } from './vocabularies.js';

/**
 * A test of single nodes, made on a whole segment in one tight loop: 1 where a node passes, 0 elsewhere.
 * The caller may change the result, which is good until the next call.
 */
export type Mask<Input extends Segment = Segment> = (segment: Input) => Uint8Array;

const ABSENT = 2;

/** Gives a mask its result without allocating one for each segment. */
export function maskBuffer(): (segment: Segment) => Uint8Array {
  let buffer = new Uint8Array(0);
  return ({ id: { length } }) => {
    if (buffer.length < length) buffer = new Uint8Array(length * 2);
    return buffer.subarray(0, length);
  };
}

/** `accepts` is asked once for each distinct value, and with undefined for a node that has none. */
export function propertyMask(
  vocabularies: Vocabularies,
  property: Property,
  accepts: (value: string | undefined) => boolean,
): Mask {
  const whole = sourcesMask(vocabularies, property, accepts);
  const others = property.filter(({ field }) => field !== 'layer');
  if (others.length === property.length) return whole;
  const withoutLayers = sourcesMask(vocabularies, others, accepts);
  return (segment) => (segment.layer.length > 0 ? whole : withoutLayers)(segment);
}

function sourcesMask(
  vocabularies: Vocabularies,
  property: Property,
  accepts: (value: string | undefined) => boolean,
): Mask {
  const ifAbsent = Number(accepts(undefined));
  const [last, ...earlier] = property.toReversed().map(
    ({ field, read, isList }, place) =>
      new FieldTable(vocabularies, field, (text) => {
        const value = read(text);
        if (value === undefined) return place === 0 ? ifAbsent : ABSENT;
        return Number(isList ? value.split(BETWEEN_SPANS).some((one) => accepts(one)) : accepts(value));
      }),
  );
  const buffer = maskBuffer();
  return (segment) => {
    const result = buffer(segment);
    if (!last) return result.fill(ifAbsent);
    lookUp(result, segment[last.column], last.bytes());
    for (const table of earlier) override(result, segment[table.column], table.bytes());
    return result;
  };
}

function lookUp(result: Uint8Array, ids: Int32Array, verdicts: Uint8Array): void {
  const { length } = result;
  let node = 0;
  // Every query spends most of its time here, and the engine does not unroll a loop.
  for (; node + 4 <= length; node += 4) {
    result[node] = verdicts[ids[node]!]!;
    result[node + 1] = verdicts[ids[node + 1]!]!;
    result[node + 2] = verdicts[ids[node + 2]!]!;
    result[node + 3] = verdicts[ids[node + 3]!]!;
  }
  for (; node < length; node++) result[node] = verdicts[ids[node]!]!;
}

function override(result: Uint8Array, ids: Int32Array, verdicts: Uint8Array): void {
  for (let node = 0; node < result.length; node++) {
    const verdict = verdicts[ids[node]!]!;
    if (verdict !== ABSENT) result[node] = verdict;
  }
}

export function allOf<Input extends Segment>([first, ...others]: readonly Mask<Input>[]): Mask<Input> {
  if (!first) {
    const buffer = maskBuffer();
    return (segment) => buffer(segment).fill(1);
  }
  return (segment) => others.reduce((result, mask) => intersect(result, mask(segment)), first(segment));
}

function intersect(result: Uint8Array, other: Uint8Array): Uint8Array {
  for (let node = 0; node < result.length; node++) result[node]! &= other[node]!;
  return result;
}

export function anyOf<Input extends Segment>(masks: readonly Mask<Input>[]): Mask<Input> {
  return masks.length === 1 ? masks[0]! : not(allOf(masks.map(not)));
}

export function not<Input extends Segment>(mask: Mask<Input>): Mask<Input> {
  return (segment) => {
    const result = mask(segment);
    for (let node = 0; node < result.length; node++) result[node]! ^= 1;
    return result;
  };
}
