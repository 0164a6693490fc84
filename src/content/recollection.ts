import type { Range } from '../layout/types.js';
import type { OldList } from './compare-arrays.js';
import type { Entries, Entry, Sight } from './entry.js';
import { DENSE_REACH, sampleOf } from './sample.js';

/** A glance reads this many of the remembered items, beside those that have tiles. */
const GLANCED = 16;

/**
 * A sample of what an array held. The gallery reads arrays in place, so one that the app has sorted or spliced no
 * longer says what it was; and a copy would cost as much as the list is long.
 */
export class Recollection {
  readonly #list: Entries;
  #indexes: number[] = [];
  #entries: Entry[] = [];
  #centre = NaN;

  constructor(list: Entries) {
    this.#list = list;
  }

  /** Takes a new sample once the view has left the dense part of the last one. */
  follow(view: Range): void {
    if (Math.abs(view.start - this.#centre) < DENSE_REACH / 2) return;
    this.#centre = view.start;
    this.#indexes = sampleOf({ start: 0, end: this.#list.count }, view);
    this.#entries = this.#indexes.map((index) => this.#list.at(index));
  }

  /** Whether the array has been changed in place. With `isGlance`, that costs only what is in view. */
  isAltered({ shown }: Sight, isGlance: boolean): boolean {
    const list = this.#list;
    const step = isGlance ? Math.ceil(this.#indexes.length / GLANCED) : 1;
    for (const [index, { entry }] of shown) if (entry !== undefined && entry !== list.at(index)) return true;
    for (let n = this.#indexes.length - 1; n >= 0; n -= step) {
      if (this.#entries[n] !== list.at(this.#indexes[n])) return true;
    }
    return false;
  }

  /** The list as it was: the array itself, or what the sample and the tiles still know. */
  recall(sight: Sight): OldList {
    if (!this.isAltered(sight, false)) return this.#list;
    const entries = new Map(this.#indexes.map((index, n) => [index, this.#entries[n]]));
    for (const [index, { entry }] of sight.shown) if (entry !== undefined) entries.set(index, entry);
    const known = [...entries.keys()].sort((a, b) => a - b);
    return { count: this.#list.count, at: (index) => entries.get(index), known };
  }
}
