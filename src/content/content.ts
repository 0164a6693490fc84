import { declaredRatio, orderOf } from '../layout/item-fields.js';
import type { LayoutName, Range } from '../layout/types.js';
import { urlOf } from '../platform/safe-values.js';
import type { GallerySection, GallerySource } from '../types.js';
import { ChildList, type ChildListHost, type ChildUse } from './child-list.js';
import { compareArrays } from './compare-arrays.js';
import { anotherList, editByIndex, type Edit } from './edit.js';
import { fieldsOf, isChild, nameOf, type Collection, type Entries, type Entry, type Sight } from './entry.js';
import { ItemList, RepeatKeys } from './item-list.js';
import { Sections } from './sections.js';

export interface ContentSettings {
  source?: GallerySource;
  items?: readonly Entry[];
  listKey?: string | number;
  sections?: readonly GallerySection[];
  layout: LayoutName;
}

export type ContentHost = ChildListHost;

/** A list that a feature brings. While it stays the same object, `edit` says what has changed in it. */
export interface SuppliedList {
  list: Collection;
  edit?: Edit;
}

const NO_SECTIONS: GallerySection[] = [];

/** The flex layout measures a paragraph as CSS would, whatever is in it. */
function useOfChildren({ source, items, layout }: ContentSettings): ChildUse {
  if (source ?? items) return 'none';
  return layout === 'flex' ? 'whole' : 'opened';
}

/** Whether children were a server's first screen of the items that follow them: they say so, or begin with the same picture. */
function isTakeOver(before: Entries, after: Entries): boolean {
  const [child, item] = [before.at(0), after.at(0)];
  if (!isChild(child) || !item || isChild(item)) return false;
  return child.hasAttribute('data-first-screen') || urlOf(fieldsOf(child).src) === urlOf(fieldsOf(item).src);
}

function takeOverEdit(before: Entries, after: Entries): Edit {
  const ratioOf = (entry: Entry): string | undefined => declaredRatio(fieldsOf(entry))?.toPrecision(4);
  return editByIndex(
    before.count,
    after.count,
    0,
    (index) => ratioOf(before.at(index)) === ratioOf(after.at(index)),
  );
}

/** Whichever of `source`, `items` and the children is shown, and what has changed in it. */
export class Content {
  list: Collection;
  sections = new Sections(NO_SECTIONS, 0);
  readonly children: ChildList;
  /** Items whose size has changed since the layout last heard. */
  readonly resized: Range[] = [];
  readonly #host: ContentHost;
  readonly #repeatKeys = new RepeatKeys();
  #array?: ItemList;
  /** What the array was made from. */
  #entries?: readonly Entry[];
  #isOrdered = false;
  #listKey?: string | number;
  #givenSections: readonly GallerySection[] = NO_SECTIONS;

  constructor(host: ContentHost) {
    this.#host = host;
    this.#array = new ItemList([], this.#repeatKeys);
    this.list = this.#array;
    this.children = new ChildList(host);
  }

  get count(): number {
    return this.list.count;
  }

  get isResizedInPlace(): boolean {
    return !!this.#entries && this.#entries.length !== this.count;
  }

  at(index: number): Entry {
    return this.list.at(index);
  }

  indexOfChild(child: Element): number {
    for (let index = 0; this.#array && index < this.count; index++) {
      if (this.at(index) === child) return index;
    }
    return -1;
  }

  /** The loaded item with this id or `src` that is nearest to `near`, or −1. */
  find(name: string | number, near: number): number {
    if (near < this.count && nameOf(this.at(near)) === name) return near;
    let found = -Infinity;
    for (const { start, end } of this.list.loaded) {
      for (let index = start; index < end; index++) {
        if (nameOf(this.at(index)) === name && Math.abs(index - near) < Math.abs(found - near)) found = index;
      }
    }
    return Math.max(found, -1);
  }

  /** Call at the end of each update. */
  follow(view: Range): void {
    this.#array?.recollection.follow(view);
  }

  /** Takes the app's current data. Whether that is an edit or another list is decided here, for all who follow. */
  update(
    settings: ContentSettings,
    sight: Sight,
    supply: (isRenamed: boolean) => SuppliedList | undefined,
  ): Edit | undefined {
    const oldCount = this.count;
    const redescribed = this.children.update(useOfChildren(settings));
    const isRenamed = settings.listKey !== this.#listKey;
    const isFirstName = this.#listKey === undefined && !oldCount;
    this.#listKey = settings.listKey;
    const supplied = supply(isRenamed);
    let edit = supplied
      ? this.#useSupplied(supplied, isRenamed)
      : this.#useArray(settings, sight, isRenamed, redescribed.length > 0);
    // A selection that was assigned before there was a list, or a name for one, is for this one.
    if (edit && isRenamed && isFirstName) edit = { ...edit, isRenamed: false };
    this.#noteResized(redescribed);

    // The sections of a source wait for the pages that they count.
    const sections = this.list.paging?.isReloading ? this.#givenSections : (settings.sections ?? NO_SECTIONS);
    if (sections === this.#givenSections && oldCount === this.count) return edit;
    const hadSections = this.#givenSections.length > 0;
    this.#givenSections = sections;
    this.sections = new Sections(sections, this.count, (error) => this.#host.report('input', error));
    const whole = edit ?? editByIndex(oldCount, this.count, Math.min(oldCount, this.count), () => true);
    return sections.length || hadSections ? { ...whole, firstChanged: 0 } : whole;
  }

  #noteResized(children: Element[]): void {
    const changed = new Set<Entry>(children);
    for (let index = 0; changed.size && this.#array && index < this.count; index++) {
      if (changed.has(this.at(index))) this.resized.push({ start: index, end: index + 1 });
    }
  }

  #useSupplied({ list, edit }: SuppliedList, hasNewListKey: boolean): Edit | undefined {
    if (list === this.list) return edit;
    const { count } = this;
    const isRenamed = hasNewListKey || !this.#array;
    this.#entries = undefined;
    this.#array = undefined;
    this.list = list;
    return count || isRenamed ? anotherList(count, isRenamed) : editByIndex(0, 0, 0, () => false);
  }

  #useArray(
    settings: ContentSettings,
    sight: Sight,
    isRenamed: boolean,
    hasNewMarkup: boolean,
  ): Edit | undefined {
    const { count } = this;
    const old = this.#array;
    const entries = settings.items ?? this.children.items;
    const isOrdered = settings.layout === 'flex';
    const isSameData =
      entries === this.#entries && entries.length === count && !old?.recollection.isAltered(sight, true);
    const hasSameOrder = isOrdered === this.#isOrdered && !(isOrdered && hasNewMarkup);
    if (isSameData && hasSameOrder) return isRenamed ? anotherList(count, true) : undefined;

    const order = isOrdered ? orderOf(entries.length, (index) => fieldsOf(entries[index]).flex) : undefined;
    this.#entries = entries;
    this.#isOrdered = isOrdered;
    this.#array = new ItemList(order?.map((index) => entries[index]) ?? entries, this.#repeatKeys);
    this.list = this.#array;
    if (!old || isRenamed) return anotherList(count, isRenamed);
    if (isTakeOver(old, this.list)) return takeOverEdit(old, this.list);
    // Switching layout keeps the place, even where `order` comes into force.
    const isNamed = isSameData || settings.listKey !== undefined;
    return compareArrays(old.recollection.recall(sight), this.list, sight, isNamed);
  }
}
