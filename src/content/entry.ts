import { declaredRatio } from '../layout/item-fields.js';
import type { GalleryItem, Range } from '../layout/types.js';
import { urlOf } from '../platform/safe-values.js';
import type { GalleryErrorDetail, Key } from '../types.js';
import { describeChild } from './child-fields.js';

/** An item as the app gave it. `null` is a hole; `undefined` is a place whose page has not loaded. */
export type Entry = GalleryItem | string | Element | null | undefined;

export interface Entries {
  readonly count: number;
  at(index: number): Entry;
}

/** One indexed view of the content, wherever it comes from. */
export interface Collection extends Entries {
  /** The runs of items that are in memory. */
  readonly loaded: Range[];
  /** Unlike `identityOf`, tells repeats apart, and so may have to read the whole list once. */
  keyAt(index: number): Key;
  /** What it holds now, whatever the app does to its data later. */
  freeze(): Collection;
  /** Set for a list of which only a part is ever in memory. */
  readonly paging?: Paging;
}

export interface Paging {
  /** New pages are on their way, and will come in together. */
  readonly isReloading: boolean;
  /** The app has said that there are more items, or fewer, than are shown yet. */
  readonly isRecounting: boolean;
  /** The keys of a range, at once if it is loaded. */
  keysIn(range: Range, signal: AbortSignal): Key[] | Promise<Key[]>;
  /** Lets go of what it has noted to tell repeats apart. */
  forgetClaims(): void;
}

/** What the reader has before them when the list changes. */
export interface Sight {
  view: Range;
  /** The indexes that an edit has to answer for. */
  watched: number[];
  /** What the tiles show, by index. */
  shown: ReadonlyMap<number, { entry: Entry }>;
}

/** Tells the app of a problem. `during` names the callback that threw, for the console. */
export type Report = (
  kind: GalleryErrorDetail['kind'],
  error: unknown,
  index?: number,
  during?: string,
) => void;

const NO_FIELDS: GalleryItem = {};

export const isChild = (entry: Entry): entry is Element => (entry as Element | null)?.nodeType === 1;

export const isUsable = (entry: Entry): boolean =>
  typeof entry === 'string' || (typeof entry === 'object' && !!entry);

export function fieldsOf(entry: Entry): GalleryItem {
  if (typeof entry !== 'object') return typeof entry === 'string' ? { src: entry } : NO_FIELDS;
  return isChild(entry) ? describeChild(entry).fields : (entry ?? NO_FIELDS);
}

/** The fields as the flex layout sees them. */
export const flexFieldsOf = (entry: Entry): GalleryItem =>
  isChild(entry) ? describeChild(entry).flexFields : fieldsOf(entry);

/** What the app is handed in callbacks and events. */
export const itemOf = (entry: Entry): GalleryItem =>
  typeof entry === 'string' ? { src: entry } : (entry as GalleryItem);

/** The part of an identity that outlives the object, and can be stored. */
export const nameOf = (entry: Entry): string | number | undefined => {
  const fields = fieldsOf(entry);
  return fields.id ?? urlOf(fields.src);
};

export const identityOf = (entry: Entry): Key =>
  isChild(entry) ? entry : (nameOf(entry) ?? entry ?? NO_FIELDS);

/** Whether a layout would treat the two alike. */
export function sameShape(before: Entry, after: Entry): boolean {
  if (before === after) return true;
  const [a, b] = [fieldsOf(before), fieldsOf(after)];
  return (
    Object.is(a.width, b.width) &&
    Object.is(a.height, b.height) &&
    declaredRatio(a) === declaredRatio(b) &&
    // A shape that was found belongs to the item's id, if it has one, and else to its URL.
    (!!declaredRatio(a) || nameOf(before) === nameOf(after)) &&
    (a.flex === b.flex || JSON.stringify(a.flex) === JSON.stringify(b.flex))
  );
}
