import type { Content } from '../../content/content.js';
import type { Edit } from '../../content/edit.js';
import type { Collection } from '../../content/entry.js';
import { mapRange } from '../../layout/numbers.js';
import type { Key } from '../../types.js';

function keysOf(list: Collection): Set<Key> {
  const keys = new Set<Key>();
  for (const { start, end } of list.loaded) {
    for (let index = start; index < end; index++) {
      if (list.at(index) !== undefined) keys.add(list.keyAt(index));
    }
  }
  return keys;
}

/** What "all" meant when the reader selected it. Items that come later are no part of that. */
export class SelectAll {
  readonly #content: Content;
  /** Of a `source`, only what was loaded last. */
  #list: Collection;
  #keys?: Set<Key>;

  constructor(content: Content) {
    this.#content = content;
    this.#list = content.list.freeze();
  }

  /** The items that were meant, as far as they are known. */
  get keys(): Set<Key> {
    this.#keys ??= keysOf(this.#list);
    return this.#keys;
  }

  /** Call before the content changes. Pages that have loaded since are of the same library. */
  prepare(): void {
    const { list } = this.#content;
    if (!list.paging) return;
    this.#list = list.freeze();
    this.#keys = undefined;
  }

  /** Whether "all" would now take in an item that the reader did not mean. */
  isOutgrown(edit?: Edit): boolean {
    const { list } = this.#content;
    if (list.paging?.isRecounting) return true;
    if (!edit) return false;
    if (list.paging) {
      return !!edit.isAnotherList || list.count !== edit.oldCount || this.#hasStrangerInPages();
    }
    const { keys } = this;
    for (let index = edit.firstChanged; index < list.count; index++) {
      if (!keys.has(list.keyAt(index))) return true;
    }
    return false;
  }

  /** An unknown item at the edge of what is loaded may just have slid in. Any other is new. */
  #hasStrangerInPages(): boolean {
    const { list } = this.#content;
    const { keys } = this;
    const isKnown = (index: number): boolean => list.at(index) !== undefined && keys.has(list.keyAt(index));
    const loaded = list.loaded.flatMap(({ start, end }) => mapRange(start, end, Number));
    const known = loaded.filter(isKnown);
    if (!known.length) return loaded.length > 0;
    const old = this.#list;
    const first = old.at(0) === undefined ? known[0] : 0;
    const last = old.at(old.count - 1) === undefined ? known[known.length - 1] : list.count - 1;
    return loaded.some((index) => index >= first && index <= last && !isKnown(index));
  }
}
