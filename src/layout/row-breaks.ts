import { clamp } from './numbers.js';

/** The measures of a justified row, along and across it. */
export interface RowMeasures {
  /** The main size plus one gap, so that every item can be charged one. */
  room: number;
  /** What each item takes beyond its picture. */
  spacing: number;
  target: number;
  tallest: number;
}

/** A run this short has few ways to come out even, so it is worth trying more breaks. */
const SHORT_RUN = 200;
const EXTRA_BREAKS = 3;
/** Per item: a row that stops at its maximum leaves a hole, which looks worse than most uneven rows. */
const RAGGED_COST = 1;
/** Per item: were a short last row free, earlier rows would be bent to move items into it. */
const SHORT_ROW_COST = 0.004;
/** Beyond this ratio a picture is under a pixel thick, and sums of ratios lose their precision. */
const EXTREME_RATIO = 1e5;

// Shared between calls: allocating these would cost more than the search.
let sums = new Float64Array(0);
let costs = sums;
let starts = new Int32Array(0);

/** The thickness at which `count` pictures, whose ratios add up to `sum`, fill a row. */
export const fillingSize = (row: RowMeasures, sum: number, count: number): number =>
  (row.room - row.spacing * count) / sum;

/** A picture's length along its row, for each pixel across it. */
export const alongRow = (ratio: number, sideways: boolean): number =>
  clamp(sideways ? 1 / ratio : ratio, 1 / EXTREME_RATIO, EXTREME_RATIO);

/** Reads the items for `findBreaks`. Entry n is the sum of the first n ratios, until the next call. */
export function sumRatios(
  start: number,
  count: number,
  ratioAt: (index: number) => number,
  sideways: boolean,
): Float64Array {
  if (sums.length <= count) {
    sums = new Float64Array(count + 1);
    costs = new Float64Array(count + 1);
    starts = new Int32Array(count + 1);
  }
  const sum = sums;
  for (let n = 0, total = 0; n < count; n++) sum[n + 1] = total += alongRow(ratioAt(start + n), sideways);
  return sum;
}

/**
 * Finds, for every end, the least cost of rows up to it and where the last of them starts. Lengths are in targets.
 * Gives the first start from which all the remaining items fit in a row.
 */
function search(count: number, width: number, pad: number, limit: number, extra: number): number {
  const sum = sums;
  const cost = costs;
  const startOf = starts;
  let fitting = 0;
  for (let end = 1; end <= count; end++) {
    const total = sum[end];
    const reach = total + pad * end - width - 1e-9;
    while (fitting < end && sum[fitting] + pad * fitting < reach) fitting++;
    let best = Math.min(fitting + extra, end - 1);
    let least = Infinity;
    for (let start = best, first = Math.max(fitting - 1 - extra, 0); start >= first; start--) {
      const items = end - start;
      const scale = (width - pad * items) / (total - sum[start]);
      if (scale <= 0 && items > 1) break;
      const candidate = cost[start] + items * ((scale - 1) * (scale - 1) + (scale > limit ? RAGGED_COST : 0));
      if (candidate < least) {
        least = candidate;
        best = start;
      }
    }
    cost[end] = least;
    startOf[end] = best;
  }
  return fitting;
}

/**
 * Breaks `count` items into the rows that minimise Σ items × (size / target − 1)², and gives each row's end,
 * last row first. Without `staysShort` every row is justified; with it, the last row may keep the target size.
 */
export function findBreaks(
  count: number,
  { room, spacing, target, tallest }: RowMeasures,
  staysShort?: (sum: number, count: number) => boolean,
  mustFit?: boolean,
): number[] {
  const extra = count < SHORT_RUN ? EXTRA_BREAKS : 0;
  const fitting = search(count, room / target, spacing / target, tallest / target, extra);
  if (staysShort) {
    let least = mustFit ? Infinity : costs[count];
    for (let start = fitting; start < count; start++) {
      if (!staysShort(sums[count] - sums[start], count - start)) continue;
      const candidate = costs[start] + (count - start) * SHORT_ROW_COST;
      if (candidate < least) {
        least = candidate;
        starts[count] = start;
      }
    }
  }

  const ends: number[] = [];
  for (let end = count; end > 0; end = starts[end]) ends.push(end);
  return ends;
}
