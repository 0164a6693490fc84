import { successorOf, type Edit } from '../content/edit.js';
import { identityOf, type Report } from '../content/entry.js';
import type { Range } from '../layout/types.js';
import { prefersReducedMotion } from '../platform/dom.js';
import type { EntranceAnimation, Key } from '../types.js';
import type { Tile } from './tile.js';

export type EntranceMode = 'none' | 'auto' | 'manual';

export const DEFAULT_ENTRANCE: Required<EntranceAnimation> = {
  keyframes: { opacity: [0, 1], transform: ['translateY(10px) scale(0.985)', 'none'] },
  duration: 320,
  stagger: 28,
  maxStaggered: 12,
  easing: 'ease-out',
};

const FILTER_BITS = 2 ** 21;
const PENDING_RANGES = 100;

/** A Bloom filter of keys: its size is fixed, and its rare mistake only spares an item its entrance. */
class SeenKeys {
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

/** Animates each item once, when it first comes into view. */
export class Entrance {
  readonly #report: Report;
  #seen?: SeenKeys;
  #requested: Range[] = [];
  #fresh: Range[] = [];
  /** What each tile showed when it was last considered, so that a scroll frame looks only at new ones. */
  #considered = new WeakMap<Tile, unknown>();

  constructor(report: Report) {
    this.#report = report;
  }

  request(range: Range): void {
    this.#fresh = [...this.#fresh.slice(-PENDING_RANGES), range];
    this.#considered = new WeakMap();
  }

  /** Requests are by index, so they move with the items; but one made just now counts in the new list already. */
  apply(edit: Edit): void {
    const move = ({ start, end }: Range): Range => ({
      start: successorOf(edit, start),
      end: successorOf(edit, end - 1) + 1,
    });
    this.#requested = edit.isAnotherList ? [] : this.#requested.map(move);
    if (!edit.isAnotherList) return;
    this.#seen = undefined;
    this.#considered = new WeakMap();
  }

  /** With `isHurried`, items count as seen without animating: the view would otherwise never fill. */
  play(tiles: Tile[], mode: EntranceMode, animation: Required<EntranceAnimation>, isHurried: boolean): void {
    if (mode === 'none') return;
    this.#requested = [...this.#requested.slice(-PENDING_RANGES), ...this.#fresh.splice(0)];
    const seen = (this.#seen ??= new SeenKeys());
    const keyOf = ({ entry }: Tile): Key => identityOf(entry);
    const batch = tiles.filter((tile) => {
      const { index, entry } = tile;
      if (!tile.isInView || !entry || this.#considered.get(tile) === entry) return false;
      this.#considered.set(tile, entry);
      return (
        (mode === 'auto' || this.#requested.some(({ start, end }) => start <= index && index < end)) &&
        !seen.has(keyOf(tile))
      );
    });
    for (const tile of batch) seen.add(keyOf(tile));
    if (!batch.length || isHurried || prefersReducedMotion()) return;
    const { keyframes, duration, stagger, maxStaggered, easing } = animation;
    try {
      batch.forEach(({ face, signal }, n) => {
        const running = face.animate(keyframes, {
          duration,
          easing,
          delay: Math.min(n, maxStaggered) * stagger,
          fill: 'backwards',
        });
        signal.addEventListener('abort', () => running.cancel());
      });
    } catch (error) {
      this.#report('input', error, undefined, 'entranceAnimation');
    }
  }
}
