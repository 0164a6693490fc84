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

// Shared between calls: allocating these would cost more than the search.
let sums = new Float64Array(0);
let costs = sums;
let starts = new Int32Array(0);

/** The thickness at which `count` pictures, whose ratios add up to `sum`, fill a row. */
export const fillingSize = (row: RowMeasures, sum: number, count: number): number =>
  (row.room - row.spacing * count) / sum;

/** The array for `findBreaks` to read: entry n is to be the sum of the first n ratios. */
export function prefixSums(count: number): Float64Array {
  if (sums.length <= count) {
    sums = new Float64Array(count + 1);
    costs = new Float64Array(count + 1);
    starts = new Int32Array(count + 1);
  }
  return sums;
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
  const sum = sums;
  const cost = costs;
  const startOf = starts;
  const extra = count < SHORT_RUN ? EXTRA_BREAKS : 0;
  const limit = tallest / target;
  const width = room / target;
  const pad = spacing / target;

  const costVia = (start: number, end: number): number => {
    const items = end - start;
    const scale = (width - pad * items) / (sum[end] - sum[start]);
    if (scale <= 0 && items > 1) return Infinity;
    return cost[start] + items * ((scale - 1) * (scale - 1) + (scale > limit ? RAGGED_COST : 0));
  };

  // The first start from which the items up to `end` fit in a row at the target size.
  let fitting = 0;
  for (let end = 1; end <= count; end++) {
    const reach = sum[end] + pad * end - width - 1e-9;
    while (fitting < end && sum[fitting] + pad * fitting < reach) fitting++;
    let best = Math.min(fitting + extra, end - 1);
    let least = costVia(best, end);
    for (let start = best - 1, first = Math.max(fitting - 1 - extra, 0); start >= first; start--) {
      const candidate = costVia(start, end);
      if (candidate < least) {
        least = candidate;
        best = start;
      }
    }
    cost[end] = least;
    startOf[end] = best;
  }

  if (staysShort) {
    let least = mustFit ? Infinity : cost[count];
    for (let start = fitting; start < count; start++) {
      if (!staysShort(sum[count] - sum[start], count - start)) continue;
      const candidate = cost[start] + (count - start) * SHORT_ROW_COST;
      if (candidate < least) {
        least = candidate;
        startOf[count] = start;
      }
    }
  }

  const ends: number[] = [];
  for (let end = count; end > 0; end = startOf[end]) ends.push(end);
  return ends;
}
