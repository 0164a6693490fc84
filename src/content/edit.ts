import type { Range } from '../layout/types.js';

/** An item that is in both lists. */
export interface Pair {
  from: number;
  to: number;
}

/** How one list became the next. It can answer for the items in and near the view, and for the ends. */
export interface Edit {
  readonly oldCount: number;
  /** Nothing before this index has changed. */
  readonly firstChanged: number;
  /** The list was re-sorted or replaced, so the reader's place in it means nothing. */
  readonly isAnotherList?: boolean;
  /** The app has said so, with a new key. */
  readonly isRenamed?: boolean;
  /** Where an old item is now, or −1 if it has gone. */
  indexOf(index: number): number;
  /** The same, but −1 also if it has left its neighbours: to the view, a move is a removal and an insertion. */
  placeOf(index: number): number;
  /** The nearest old item, from `index` on in a direction, that has kept its place. */
  nearestKept(index: number, direction: 1 | -1): Pair | undefined;
  /** Whether an old item still takes the same room. */
  keeps(index: number): boolean;
}

export const anotherList = (oldCount: number, isRenamed: boolean): Edit => ({
  oldCount,
  firstChanged: 0,
  isAnotherList: true,
  isRenamed,
  indexOf: () => -1,
  placeOf: () => -1,
  nearestKept: () => undefined,
  keeps: () => false,
});

/** Each index stays what it was, as far as the new list reaches. */
export function editByIndex(
  oldCount: number,
  count: number,
  firstChanged: number,
  keeps: Edit['keeps'],
): Edit {
  const indexOf = (index: number): number => (index < count ? index : -1);
  const nearestKept = (index: number): Pair | undefined =>
    index < count ? { from: index, to: index } : undefined;
  return { oldCount, firstChanged, indexOf, placeOf: indexOf, nearestKept, keeps };
}

/** The same items, of which those in these ranges have another size. */
export function resizeEdit(ranges: Range[], count: number): Edit {
  const firstChanged = ranges.reduce((first, { start }) => Math.min(first, start), Infinity);
  const keeps = (index: number): boolean => !ranges.some(({ start, end }) => index >= start && index < end);
  return editByIndex(count, count, firstChanged, keeps);
}

/** What is now in an old item's place: the item itself, or else the next one. If nothing remains, the index stands. */
export function successorOf(edit: Edit, index: number): number {
  const next = edit.nearestKept(index, 1);
  if (next) return next.to;
  const previous = edit.nearestKept(index, -1);
  return previous ? previous.to + 1 : index;
}

/** Where a view goes when all that it showed has gone: to the nearest item that remains, on either side. */
export function nearestSurvivor(edit: Edit, { start, end }: Range): number {
  const next = edit.nearestKept(start, 1);
  const previous = edit.nearestKept(start, -1);
  const isPreviousNearer = previous && (!next || start - previous.from <= next.from - end);
  return (isPreviousNearer ? previous : next)?.to ?? start;
}
