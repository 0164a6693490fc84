import { clamp } from '../layout/numbers.js';
import type { Range } from '../layout/types.js';

/** Every item this near to the view is in the sample. */
export const DENSE_REACH = 200;
/** Beyond that, one stands for at most this share of those between it and the view, which it so cannot outvote. */
const THINNING = 1 / 16;
/** However long the list is, about this many are spread over it. */
const SPREAD = 256;
const GOLDEN_RATIO = 1.618033988749895;

/** Some indexes of a range, in order: all that are near the view, and ever fewer further away. The ends are among them. */
export function sampleOf({ start, end }: Range, view: Range): number[] {
  const widest = Math.max((end - start) / SPREAD, 1);
  const sample: number[] = [];
  for (let index = start; index < end - 1;) {
    sample.push(index);
    const distance = Math.max(view.start - index, index - view.end) - DENSE_REACH;
    // Uneven steps, so that a filter that keeps every nth item cannot miss them all.
    const unevenness = 0.75 + ((sample.length * GOLDEN_RATIO) % 1) / 2;
    index += Math.round(clamp(distance * THINNING, 1, widest) * unevenness);
  }
  if (start < end) sample.push(end - 1);
  return sample;
}

/** How many items the nth index of a sample stands for. */
export function weightOf(sample: number[], n: number): number {
  const before = sample[n] - (sample[n - 1] ?? sample[n] - 1);
  const after = (sample[n + 1] ?? sample[n] + 1) - sample[n];
  return Math.min(before, after);
}
