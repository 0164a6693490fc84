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

/**
 * Entry n is about the first n items: the sum of their ratios, their length in targets with spacing, their least cost,
 * and their last row's start.
 */
const createTables = (length: number) => ({
  sums: new Float64Array(length),
  lengths: new Float64Array(length),
  costs: new Float64Array(length),
  starts: new Int32Array(length),
});

// Shared between calls: allocating these would cost more than the search. They start long enough for a block,
// since V8 reads them faster if they are never replaced.
const tables = createTables(4096);

/** The thickness at which `count` pictures, whose ratios add up to `sum`, fill a row. */
export const fillingSize = (row: RowMeasures, sum: number, count: number): number =>
  (row.room - row.spacing * count) / sum;

/** A picture's length along its row, for each pixel across it. */
export function alongRow(ratio: number, sideways: boolean): number {
  const length = sideways ? 1 / ratio : ratio;
  // This runs for every item, and comparisons are faster than `clamp`.
  if (length > EXTREME_RATIO) return EXTREME_RATIO;
  return length < 1 / EXTREME_RATIO ? 1 / EXTREME_RATIO : length;
}

/** Reads the items for `findBreaks`. Entry n is the sum of the first n ratios, until the next call. */
export function sumRatios(
  start: number,
  count: number,
  ratioAt: (index: number) => number,
  sideways: boolean,
): Float64Array {
  if (tables.sums.length <= count) Object.assign(tables, createTables(count + 1));
  const { sums } = tables;
  let total = 0;
  for (let n = 0; n < count; n++) {
    total += alongRow(ratioAt(start + n), sideways);
    sums[n + 1] = total;
  }
  return sums;
}

/** The least cost of the items before `end`, if their last row begins at `start`. Lengths are in targets. */
function costOf(start: number, end: number, width: number, pad: number, limit: number): number {
  const { sums, costs } = tables;
  const items = end - start;
  const scale = (width - pad * items) / (sums[end] - sums[start]);
  return costs[start] + items * ((scale - 1) * (scale - 1) + (scale > limit ? RAGGED_COST : 0));
}

/**
 * Finds, for every end, the least cost of rows up to it and where the last of them starts.
 * Gives the first start from which all the remaining items fit in a row.
 */
function search(count: number, { room, spacing, target, tallest }: RowMeasures): number {
  const { sums, lengths, costs, starts } = tables;
  const width = room / target;
  const pad = spacing / target;
  const limit = tallest / target;
  const extra = count < SHORT_RUN ? EXTRA_BREAKS : 0;
  for (let n = 1; n <= count; n++) lengths[n] = sums[n] + pad * n;

  let fitting = 0;
  for (let end = 1; end <= count; end++) {
    const reach = lengths[end] - width - 1e-9;
    // It seldom moves on by more than two. Counting those steps is faster than looping over them.
    fitting += +(lengths[fitting] < reach) + +(lengths[fitting + 1] < reach);
    while (lengths[fitting] < reach) fitting++;
    const earliest = Math.max(fitting - 1 - extra, 0);
    let best = Math.min(fitting + extra, end - 1);
    let least = costOf(best, end, width, pad, limit);
    // Tries longer rows, for as long as their spacing leaves room for pictures.
    for (let start = best - 1; start >= earliest && pad * (end - start) < width; start--) {
      const cost = costOf(start, end, width, pad, limit);
      // 1 or 0, in place of an `if` that the processor would so often guess wrong.
      const wins = +(cost < least);
      best -= wins * (best - start);
      least = wins * cost + (1 - wins) * least;
    }
    costs[end] = least;
    starts[end] = best;
  }
  return fitting;
}

/**
 * Breaks `count` items into the rows that minimise Σ items × (size / target − 1)², and gives each row's end,
 * last row first. Without `staysShort` every row is justified; with it, the last row may keep the target size.
 */
export function findBreaks(
  count: number,
  row: RowMeasures,
  staysShort?: (sum: number, count: number) => boolean,
  mustFit?: boolean,
): number[] {
  const { sums, costs, starts } = tables;
  const fitting = search(count, row);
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
