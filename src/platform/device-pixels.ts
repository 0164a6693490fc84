import type { Rect } from '../layout/types.js';

/**
 * Browsers round a box's offset and its size apart, so its far edge may be painted a pixel off. Lengths in
 * these steps of a device pixel come through that rounding whole.
 */
const STEPS = 32;
/** In device pixels. Dividing by a fractional ratio must not leave a length just below its step. */
const NUDGE = 1 / 256;

/** A length in whole device pixels, which is painted the same wherever it starts. Only zero becomes zero. */
export const toWholePixels = (length: number, pixelRatio: number): number =>
  length && Math.max(Math.round(length * pixelRatio), 1) / pixelRatio;

/** Moves each edge of a box by a hair, so that the gaps between such boxes are painted equal. */
export function alignEdges({ x, y, width, height }: Rect, pixelRatio: number): Rect {
  const nudge = Number.isInteger(pixelRatio) ? 0 : NUDGE;
  const stepsTo = (edge: number): number => Math.round(edge * pixelRatio * STEPS);
  const lengthOf = (steps: number): number => (steps / STEPS + nudge) / pixelRatio;
  const left = stepsTo(x);
  const top = stepsTo(y);
  return {
    x: lengthOf(left),
    y: lengthOf(top),
    width: lengthOf(stepsTo(x + width) - left),
    height: lengthOf(stepsTo(y + height) - top),
  };
}
