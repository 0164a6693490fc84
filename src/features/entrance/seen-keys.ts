import type { Key } from '../../types.js';

const FILTER_BITS = 2 ** 21;

/** A Bloom filter of keys: its size is fixed, and its rare mistake only spares an item its entrance. */
export class SeenKeys {
  readonly #bits = new Uint8Array(FILTER_BITS / 8);
  readonly #objects = new WeakSet<object>();

  has(key: Key): boolean {
    return typeof key === 'object'
      ? this.#objects.has(key)
      : bitsOf(key).every((bit) => this.#bits[bit >> 3] & (1 << (bit & 7)));
  }

  add(key: Key): void {
    if (typeof key === 'object') this.#objects.add(key);
    else for (const bit of bitsOf(key)) this.#bits[bit >> 3] |= 1 << (bit & 7);
  }
}

const bitsOf = (key: string | number): number[] =>
  [0x01000193, 0x5bd1e995, 0x27d4eb2f].map((prime) => {
    let hash = prime;
    for (const character of String(key)) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ character.charCodeAt(0), prime);
    }
    return (Math.imul(hash ^ (hash >>> 13), prime) >>> 0) % FILTER_BITS;
  });
