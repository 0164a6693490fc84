/** As in CSS, the minimum wins over the maximum. */
export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

/** How many of `0 … count − 1` pass a test that holds up to some point and fails from there on. */
export function countWhile(count: number, passes: (n: number) => boolean): number {
  let low = 0;
  while (low < count) {
    const middle = Math.floor((low + count) / 2);
    if (passes(middle)) low = middle + 1;
    else count = middle;
  }
  return low;
}

export const sumOf = <T>(list: readonly T[], valueOf: (entry: T, index: number) => number): number =>
  list.reduce((sum, entry, index) => sum + valueOf(entry, index), 0);

/** The entry with the least distance; the earlier one on a tie. */
export const nearest = <T>(list: readonly T[], distanceOf: (entry: T) => number): T =>
  list.reduce((best, entry) => (distanceOf(entry) < distanceOf(best) ? entry : best), list[0]);

export function mapRange<T>(start: number, end: number, make: (index: number) => T): T[] {
  const made: T[] = [];
  for (let index = start; index < end; index++) made.push(make(index));
  return made;
}
