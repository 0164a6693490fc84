import { orderOf } from '../layout/item-fields.js';
import { mapRange } from '../layout/numbers.js';
import type { LayoutName, Range } from '../layout/types.js';
import type { GallerySection, GallerySource, Key } from '../types.js';
import { ChildList, type ChildListHost, type ChildUse } from './child-list.js';
import { compareLists, NEW_LIST, type Edit } from './edit.js';
import { fieldsOf, nameOf, type Collection, type Entry } from './entry.js';
import { ItemList, RepeatKeys } from './item-list.js';
import { PagedSource, readSource } from './paged-source.js';
import { Sections } from './sections.js';

export interface ContentSettings {
  source?: GallerySource;
  items?: readonly Entry[];
  sections?: readonly GallerySection[];
  layout: LayoutName;
}

export type ContentHost = ChildListHost;

/** What the tiles show, by index. */
type Shown = ReadonlyMap<number, { entry: Entry }>;

const NO_SECTIONS: GallerySection[] = [];

/** The flex layout measures a paragraph as CSS would, whatever is in it. */
function useOfChildren({ source, items, layout }: ContentSettings): ChildUse {
  if (source ?? items) return 'none';
  return layout === 'flex' ? 'whole' : 'opened';
}

/** Whichever of `source`, `items` and the children is shown, and what has changed in it. */
export class Content {
  list: Collection;
  paged?: PagedSource;
  sections = new Sections(NO_SECTIONS, 0);
  readonly children: ChildList;
  /** Items whose size has changed since the layout last heard. */
  readonly resized: Range[] = [];
  readonly #host: ContentHost;
  readonly #repeatKeys = new RepeatKeys();
  #entries?: readonly Entry[];
  #isOrdered = false;
  #givenSource?: GallerySource;
  #givenSections: readonly GallerySection[] = NO_SECTIONS;

  constructor(host: ContentHost) {
    this.#host = host;
    this.list = new ItemList([], this.#repeatKeys);
    this.children = new ChildList(host);
  }

  get count(): number {
    return this.list.count;
  }

  get isResizedInPlace(): boolean {
    return !!this.#entries && this.#entries.length !== this.count;
  }

  /** The runs of items that are in memory. */
  get loaded(): Range[] {
    return this.paged?.loaded ?? [{ start: 0, end: this.count }];
  }

  at(index: number): Entry {
    return this.list.at(index);
  }

  keysIn(range: Range, signal: AbortSignal): Key[] | Promise<Key[]> {
    return (
      this.paged?.keysIn(range, signal) ?? mapRange(range.start, range.end, (index) => this.list.keyAt(index))
    );
  }

  indexOfChild(child: Element): number {
    for (let index = 0; !this.paged && index < this.count; index++) {
      if (this.at(index) === child) return index;
    }
    return -1;
  }

  /** The loaded item with this id or `src` that is nearest to `near`, or −1. */
  find(name: string | number, near: number): number {
    if (near < this.count && nameOf(this.at(near)) === name) return near;
    let found = -Infinity;
    for (const { start, end } of this.loaded) {
      for (let index = start; index < end; index++) {
        if (nameOf(this.at(index)) === name && Math.abs(index - near) < Math.abs(found - near)) found = index;
      }
    }
    return Math.max(found, -1);
  }

  /** Takes the app's current data. The edit can place the `watched` items, and those in ends that did not change. */
  update(settings: ContentSettings, watched: () => number[], shown: Shown): Edit | undefined {
    const { count } = this;
    const redescribed = this.children.update(useOfChildren(settings));
    let edit = settings.source
      ? this.#usePages(settings.source, watched)
      : this.#useList(settings, watched, shown, redescribed.length > 0);
    const sections = settings.sections ?? NO_SECTIONS;
    if (sections !== this.#givenSections || count !== this.count) {
      this.#givenSections = sections;
      this.sections = new Sections(sections, this.count, (error) => this.#host.report('input', error));
      const indexOf = (index: number): number => (index < this.count ? index : -1);
      edit ??= { firstChanged: Math.min(count, this.count), indexOf, keeps: () => true };
      if (sections.length || count === this.count) edit = { ...edit, firstChanged: 0 };
    }
    if (redescribed.length) {
      const changed = new Set<Entry>(redescribed);
      for (let index = 0; !this.paged && index < this.count; index++) {
        if (changed.has(this.at(index))) this.resized.push({ start: index, end: index + 1 });
      }
    }
    return edit;
  }

  #usePages(given: GallerySource, watched: () => number[]): Edit | undefined {
    const isNew = given !== this.#givenSource;
    const source = readSource(
      (this.#givenSource = given),
      (error) => isNew && this.#host.report('input', error),
    );
    if (this.paged?.adopt(source)) return this.paged.takeReload(watched);
    const edit = this.count ? NEW_LIST : { ...NEW_LIST, startsOver: false, isUnrelated: false };
    this.paged?.abort();
    this.#entries = undefined;
    this.list = this.paged = new PagedSource(source, {
      report: this.#host.report,
      onPage: (arrived) => {
        if (arrived) this.resized.push(arrived);
        this.#host.requestUpdate();
      },
    });
    return edit;
  }

  #useList(
    { items, layout }: ContentSettings,
    watched: () => number[],
    shown: Shown,
    hasNewMarkup: boolean,
  ): Edit | undefined {
    const entries = items ?? this.children.items;
    const isOrdered = layout === 'flex';
    const { list, paged } = this;
    const isSorted = isOrdered === this.#isOrdered && !(isOrdered && hasNewMarkup);
    if (entries === this.#entries && entries.length === list.count && isSorted) {
      return undefined;
    }
    const isSameData = entries === this.#entries;
    this.#entries = entries;
    this.#isOrdered = isOrdered;
    const order = isOrdered ? orderOf(entries.length, (index) => fieldsOf(entries[index]).flex) : undefined;
    this.list = new ItemList(order?.map((index) => entries[index]) ?? entries, this.#repeatKeys);
    this.paged = undefined;
    paged?.abort();
    if (paged) return NEW_LIST;
    // An array that was changed in place, as a reactive one may be, no longer says what it was. The tiles still do.
    const isAltered = [...shown].some(
      ([index, { entry }]) => entry !== undefined && entry !== list.at(index),
    );
    const before = isAltered
      ? { count: list.count, at: (index: number) => shown.get(index)?.entry ?? null }
      : list;
    const edit = compareLists(before, this.list, watched());
    if (isAltered) edit.isUnrelated = edit.startsOver;
    // Switching layout keeps the anchor, even where `order` comes into force.
    return isSameData ? { ...edit, startsOver: false } : edit;
  }
}
