import { countWhile } from './numbers.js';
import type { Range } from './types.js';

/**
 * The seams between blocks fall on multiples of the block size, so that a place has the same lines however
 * it was reached. A seam within half a block of a section's edge moves there, so that no run is tiny.
 */
export function seamNear(index: number, blockSize: number, sectionAt: (index: number) => Range): number {
  const seam = Math.round(index / blockSize) * blockSize;
  const { start, end } = sectionAt(seam);
  const edge = seam - start < end - seam ? start : end;
  return Math.abs(edge - seam) < blockSize / 2 || seam > end ? edge : seam;
}

/** The lines, of `count` in order, that lie between two offsets. */
export function linesBetween(
  count: number,
  extentOf: (n: number) => [start: number, end: number],
  from: number,
  to: number,
): Range {
  const start = countWhile(count, (n) => extentOf(n)[1] <= from);
  return {
    start,
    end: Math.max(
      start,
      countWhile(count, (n) => extentOf(n)[0] < to),
    ),
  };
}
