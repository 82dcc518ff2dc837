// A stored model holds weights at the places that these hashes give: changing them, or the order of any list of
// features, calls for a new version of the model file.

import type { Random } from '#core/common';

const MAX_GROUP_SIZE = 128;

/** A text as a small integer, from which features are made. */
export function atom(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

/** One atom for two. */
export function pair(first: number, second: number): number {
  const hash = Math.imul(first + 0x3779b9, 0x2c1b3c6d) + Math.imul(second, 0x297a2d39);
  return Math.imul(hash ^ (hash >>> 15), 0x7feb352d) >>> 2;
}

/** Groups distances and counts more coarsely as they grow, and keeps their sign. */
export function bucket(count: number): number {
  const size = Math.abs(count);
  return (
    Math.sign(count) * (size < 6 ? size : size < 8 ? 6 : size < 11 ? 7 : size < 16 ? 8 : size < 25 ? 9 : 10)
  );
}

/** A reusable list of hashed features. The nth `add` after a `group` is a template of its own. */
export class Features {
  hashes = new Int32Array(1024);
  length = 0;
  #template = 0;

  clear(): void {
    this.length = 0;
  }

  /** Starts a series of templates. Series with different atoms share no weights. */
  group(name: number, condition = 0): void {
    this.#template = pair(name, condition);
    if (this.length + MAX_GROUP_SIZE <= this.hashes.length) return;
    const hashes = new Int32Array(this.hashes.length * 2);
    hashes.set(this.hashes);
    this.hashes = hashes;
  }

  /** Adds the conjunction of some atoms. */
  add(a = 0, b = 0, c = 0, d = 0): void {
    const hash =
      (Math.imul(++this.#template, 0x61c88647) +
        Math.imul(a, 0x2c1b3c6d) +
        Math.imul(b, 0x297a2d39) +
        Math.imul(c, 0x7feb352d) +
        Math.imul(d, 0x1b873593)) |
      0;
    this.hashes[this.length++] = Math.imul(hash ^ (hash >>> 16), 0x45d9f3b5);
  }

  /** Forgets a share of the features, so that training leans on no single one. */
  drop(share: number, random: Random): void {
    let kept = 0;
    for (let at = 0; at < this.length; at++)
      if (random.next() >= share) this.hashes[kept++] = this.hashes[at]!;
    this.length = kept;
  }
}
