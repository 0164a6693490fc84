import { clamp, nearest } from '../../layout/numbers.js';

/** How far ahead a release looks, in seconds at the speed of the fingers. */
const LOOK_AHEAD = 0.15;
/** The furthest that a pinch can stretch past a limit, as the logarithm of the scale. */
const GIVE = 0.14;
/** Heights within this factor are the same. */
const SAME = 1.001;

/** The heights that the zoom may rest at, ascending. With `isFree`, also any between them. */
export interface Stops {
  heights: number[];
  isFree: boolean;
}

/** The limits replace the outer snap points, and those beyond them. */
export function stopsOf(snapPoints: readonly number[], min: number, max: number): number[] {
  return [...new Set([min, ...snapPoints.filter((point) => point > min && point < max), max])].sort(
    (a, b) => a - b,
  );
}

export const stopAbove = (heights: number[], height: number): number | undefined =>
  heights.find((stop) => stop > height * SAME);

export const stopBelow = (heights: number[], height: number): number | undefined =>
  heights.findLast((stop) => stop < height / SAME);

/** Where a release comes to rest. `velocity` is the growth of the height's logarithm in a second. */
export function chooseSnap({ heights, isFree }: Stops, height: number, velocity: number): number {
  const inside = clamp(height, heights[0], heights[heights.length - 1]);
  if (isFree) return inside;
  // A flick goes on to the next stop, never past it.
  const choices = heights.filter(
    (stop) => stop >= (stopBelow(heights, inside) ?? 0) && stop <= (stopAbove(heights, inside) ?? Infinity),
  );
  return nearest(choices, (stop) => Math.abs(Math.log(stop / height) - velocity * LOOK_AHEAD));
}

/** Follows the fingers between the limits, and ever less beyond them. */
export function resist(height: number, min: number, max: number): number {
  const limit = clamp(height, min, max);
  return limit * Math.exp(GIVE * Math.tanh(Math.log(height / limit) / (3 * GIVE)));
}
