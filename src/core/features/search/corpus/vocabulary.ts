import { viewOf } from '#core/common';
import { UNSET } from '#core/model';
import { decodeUtf8, utf8Encoder } from './utf8.js';

const FREE = -1;
const HASH_FACTOR = 0x2c1b3c6d;
const encode = utf8Encoder();

/**
 * Distinct texts, numbered in the order they came. A number is never taken back, and 0 stands for `_`.
 * It is a hash table over UTF-8, as a `Map` would need a string for every cell: that makes indexing five times slower.
 */
export class Vocabulary {
  readonly texts: string[] = [];
  #slots = new Int32Array(16).fill(FREE);
  /** The bytes of all texts, and where each starts. */
  #bytes = viewOf(new Uint8Array(256));
  readonly #starts = [0];

  constructor(first = UNSET) {
    this.intern(first);
  }

  intern(text: string): number {
    const bytes = encode(text);
    return this.internBytes(viewOf(bytes), 0, bytes.length, text);
  }

  internBytes(bytes: DataView, start: number, end: number, text?: string): number {
    const slot = this.#slotOf(bytes, start, end);
    const id = this.#slots[slot]!;
    return id === FREE
      ? this.#add(slot, new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start), text)
      : id;
  }

  /** The slot that holds these bytes, or else the free one where they belong. It takes four at a time. */
  #slotOf(bytes: DataView, start: number, end: number): number {
    const slots = this.#slots;
    const known = this.#bytes;
    const last = slots.length - 1;
    let hash = 0;
    const tail = end - ((end - start) & 3);
    for (let at = start; at < tail; at += 4)
      hash = Math.imul(hash ^ (hash >>> 15) ^ bytes.getInt32(at, true), HASH_FACTOR);
    for (let at = tail; at < end; at++) hash = Math.imul(hash ^ bytes.getUint8(at), HASH_FACTOR);
    hash = Math.imul(hash ^ (hash >>> 16), HASH_FACTOR);
    for (let slot = (hash ^ (hash >>> 15)) & last; ; slot = (slot + 1) & last) {
      const id = slots[slot]!;
      if (id === FREE) return slot;
      const offset = this.#starts[id]! - start;
      if (this.#starts[id + 1] !== end + offset) continue;
      let at = start;
      while (at < tail && bytes.getInt32(at, true) === known.getInt32(at + offset, true)) at += 4;
      while (at < end && bytes.getUint8(at) === known.getUint8(at + offset)) at++;
      if (at === end) return slot;
    }
  }

  #add(slot: number, bytes: Uint8Array, text = decodeUtf8(bytes)): number {
    const id = this.texts.push(text) - 1;
    const start = this.#starts[id]!;
    if (start + bytes.length > this.#bytes.byteLength) {
      const larger = new Uint8Array((start + bytes.length) * 2);
      larger.set(new Uint8Array(this.#bytes.buffer));
      this.#bytes = viewOf(larger);
    }
    new Uint8Array(this.#bytes.buffer).set(bytes, start);
    this.#starts.push(start + bytes.length);
    this.#slots[slot] = id;
    if (id * 2 > this.#slots.length) this.#grow();
    return id;
  }

  #grow(): void {
    this.#slots = new Int32Array(this.#slots.length * 4).fill(FREE);
    for (let id = 0; id < this.texts.length; id++) {
      this.#slots[this.#slotOf(this.#bytes, this.#starts[id]!, this.#starts[id + 1]!)] = id;
    }
  }
}
