import { countWhile } from '../layout/numbers.js';
import type { Range } from '../layout/types.js';
import type { Key } from '../types.js';
import { identityOf, sameShape, type Collection, type Entry } from './entry.js';

type Entries = Pick<Collection, 'count' | 'at'>;

/** How one list became the next. */
export interface Edit {
  /** Nothing before this index has changed. */
  firstChanged: number;
  /** Where an old item is now: −1 if it has gone, or if it was not among those watched. */
  indexOf(index: number): number;
  /** Whether an old item still takes the same room. */
  keeps(index: number): boolean;
  /** The list was re-sorted or replaced, so the reader's place in it means nothing. */
  startsOver?: boolean;
  /** Neither the old first item nor the old last one remains. */
  isUnrelated?: boolean;
}

export const NEW_LIST: Edit = {
  firstChanged: 0,
  indexOf: () => -1,
  keeps: () => false,
  startsOver: true,
  isUnrelated: true,
};

/** The same items, of which those in these ranges have another size. */
export const resizeEdit = (ranges: Range[]): Edit => ({
  firstChanged: ranges.reduce((first, { start }) => Math.min(first, start), Infinity),
  indexOf: (index) => index,
  keeps: (index) => !ranges.some(({ start, end }) => index >= start && index < end),
});

/** Where an old item is now or, if it has gone, the next one that remains. */
export function survivorOf(edit: Edit, index: number, reach = 500): number {
  for (let next = index; next < index + reach; next++) if (edit.indexOf(next) >= 0) return edit.indexOf(next);
  for (let last = index; last > index - reach && last--;) {
    if (edit.indexOf(last) >= 0) return edit.indexOf(last) + 1;
  }
  return Math.min(index, edit.firstChanged);
}

/** Finds the watched old items, given in order, in one pass over a range of the new list. */
function match(
  before: Entries,
  after: Entries,
  watched: number[],
  { start, end }: Range,
): Map<number, number> {
  const candidates = new Map<Key, number[]>();
  const objects = new Map<Entry, number>();
  for (const index of watched) {
    candidates.set(identityOf(before.at(index)), []);
    objects.set(before.at(index), -1);
  }
  for (let index = start; watched.length && index < end; index++) {
    const entry = after.at(index);
    const found = entry !== undefined && candidates.get(identityOf(entry));
    if (!found) continue;
    found.push(index);
    // The object itself settles which of several repeats is meant, unless it is repeated too.
    if (typeof entry === 'object' && objects.has(entry)) {
      objects.set(entry, objects.get(entry) === -1 ? index : NaN);
    }
  }

  const matches = new Map<number, number>();
  const taken = new Set(objects.values());
  let shift = 0;
  for (const index of watched) {
    const entry = before.at(index);
    let found = objects.get(entry) ?? -1;
    objects.delete(entry);
    if (!(found >= 0)) {
      const list = candidates.get(identityOf(entry)) ?? [];
      const next = countWhile(list.length, (n) => list[n] < index + shift);
      found = [list[next], list[next - 1]].find((candidate) => candidate >= 0 && !taken.has(candidate)) ?? -1;
    }
    if (found < 0) continue;
    taken.add(found);
    matches.set(index, found);
    shift = found - index;
  }
  return matches;
}

/** Moving an item or two is an edit; this share of neighbours out of order is a new sort. */
const RESORTED_SHARE = 0.15;

function editOf(before: Entries, after: Entries, firstChanged: number, indexOf: Edit['indexOf']): Edit {
  return { firstChanged, indexOf, keeps: (index) => sameShape(before.at(index), after.at(indexOf(index))) };
}

/** Compares two arrays: the ends that they share, and the watched items in between. */
export function compareLists(before: Entries, after: Entries, watched: number[]): Edit {
  const shared = Math.min(before.count, after.count);
  let head = 0;
  let tail = 0;
  const isSame = (a: Entry, b: Entry): boolean => a === b;
  const isEqual = (a: Entry, b: Entry): boolean =>
    a === b || (identityOf(a) === identityOf(b) && sameShape(a, b));
  // The very same objects first, or a list of look-alikes would turn every prepend into an append.
  for (const alike of [isSame, isEqual]) {
    while (head + tail < shared && alike(before.at(head), after.at(head))) head++;
    while (
      head + tail < shared &&
      alike(before.at(before.count - 1 - tail), after.at(after.count - 1 - tail))
    ) {
      tail++;
    }
  }

  const between = [...new Set([0, ...watched, before.count - 1])]
    .filter((index) => index >= head && index < before.count - tail)
    .sort((a, b) => a - b);
  const matches = match(before, after, between, { start: head, end: after.count - tail });
  const indexOf = (index: number): number => {
    if (index >= before.count) return -1;
    return index < head
      ? index
      : index < before.count - tail
        ? (matches.get(index) ?? -1)
        : index + after.count - before.count;
  };

  const order = [...new Set(watched)]
    .sort((a, b) => a - b)
    .map(indexOf)
    .filter((index) => index >= 0);
  const reversals = order.filter((index, n) => index < order[n - 1]).length;
  const isResorted = reversals > Math.max(1, order.length * RESORTED_SHARE);
  const isUnrelated = before.count > 0 && indexOf(0) < 0 && indexOf(before.count - 1) < 0;
  return {
    ...editOf(before, after, head, indexOf),
    isUnrelated,
    startsOver: isResorted || (isUnrelated && !order.length),
  };
}

/** Compares reloaded pages with the old ones: by identity if any watched item is nearby, else by index. */
export function comparePages(before: Entries, after: Entries, watched: number[], loaded: Range): Edit {
  const known = watched.filter((index) => before.at(index) !== undefined);
  const matches = match(before, after, known, loaded);
  const byIndex = (index: number): number => (index < after.count ? index : -1);
  return editOf(before, after, 0, matches.size ? (index) => matches.get(index) ?? -1 : byIndex);
}
