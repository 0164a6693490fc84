import type { Range } from '../layout/types.js';
import type { Key } from '../types.js';
import { identityOf, type Collection, type Entry } from './entry.js';
import { Recollection } from './recollection.js';

/** The keys of repeats, kept from one array to the next so that a selection follows them. */
export class RepeatKeys {
  /** For each key, the key of the next item that claims it. */
  #successors = new Map<Key, Key>();
  /** A repeat keeps its key when the item that it repeated is removed. */
  readonly #given = new WeakMap<object, Key>();

  /** The keys of the items in the list that cannot use their plain identity. */
  assign(list: Collection): Map<number, Key> {
    const previous = this.#successors;
    const successors = (this.#successors = new Map<Key, Key>());
    const lastClaims = new Map<Key, Key>();
    const keys = new Map<number, Key>();
    for (let index = 0; index < list.count; index++) {
      const entry = list.at(index);
      const identity = identityOf(entry);
      let key = this.#given.get(entry as object) ?? identity;
      if (lastClaims.has(key)) key = lastClaims.get(identity) ?? key;
      while (lastClaims.has(key)) {
        const next = successors.get(key) ?? previous.get(key) ?? {};
        successors.set(key, next);
        key = next;
      }
      lastClaims.set(key, key);
      if (key === identity) continue;
      keys.set(index, key);
      if (lastClaims.has(identity)) lastClaims.set(identity, key);
      if (entry && typeof entry === 'object' && !this.#given.has(entry)) this.#given.set(entry, key);
    }
    return keys;
  }
}

/** An array of items or children. It is read in place, never copied. */
export class ItemList implements Collection {
  readonly count: number;
  readonly recollection = new Recollection(this);
  readonly #entries: readonly Entry[];
  readonly #repeatKeys: RepeatKeys;
  #repeats?: Map<number, Key>;

  constructor(entries: readonly Entry[], repeatKeys: RepeatKeys) {
    this.count = entries.length;
    this.#entries = entries;
    this.#repeatKeys = repeatKeys;
  }

  get loaded(): Range[] {
    return [{ start: 0, end: this.count }];
  }

  freeze(): Collection {
    return new ItemList(this.#entries.slice(0, this.count), this.#repeatKeys);
  }

  at(index: number): Entry {
    return this.#entries[index] ?? null;
  }

  keyAt(index: number): Key {
    return (this.#repeats ??= this.#repeatKeys.assign(this)).get(index) ?? identityOf(this.at(index));
  }
}
