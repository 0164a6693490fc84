import type { Layout } from './contract.js';
import { seamNear } from './seams.js';
import type { Line } from './types.js';

/** All the lines of a list, packed at the start. */
export interface LineTable {
  count: number;
  at(n: number): Line;
}

/** Lays the whole list out, block by block, as the element would on its way down. */
export function listLines(layout: Layout, itemCount: number, maxLines: number): LineTable {
  const { blockSize, lineGap } = layout;
  const whole = { start: 0, end: itemCount };
  // Three numbers for each line: its end, offset and size.
  let table = new Float64Array(3 * (64 + (itemCount >> 2)));
  let count = 0;
  let reached = 0;
  const emit = (end: number, size: number): void => {
    const at = 3 * count++;
    if (at === table.length) {
      const full = table;
      table = new Float64Array(at * 2);
      table.set(full);
    }
    table[at] = reached = end;
    // A line starts where the one before it does, plus that one's size and a gap.
    table[at + 1] = at ? table[at - 2] + (table[at - 1] + lineGap) : 0;
    table[at + 2] = size;
  };
  for (let end = 0; end < itemCount && reached < itemCount && count < maxLines;) {
    end = seamNear(reached + blockSize, blockSize, () => whole);
    const ending = end === itemCount ? 'list' : 'seam';
    layout.breakLines({ first: 0, start: reached, end, limit: itemCount, ending }, emit);
  }
  return {
    count: Math.min(count, maxLines),
    at: (n) => ({
      start: n && table[3 * n - 3],
      end: table[3 * n],
      offset: table[3 * n + 1],
      size: table[3 * n + 2],
    }),
  };
}

/** For a layout whose lines all match the first: no memory for each. */
export function repeatLine(layout: Layout, itemCount: number, maxLines: number): LineTable {
  let items = 1;
  let size = 0;
  layout.breakLines({ first: 0, start: 0, end: 1, limit: itemCount, ending: 'seam' }, (end, lineSize) => {
    items = end;
    size = lineSize;
  });
  return {
    count: Math.min(Math.ceil(itemCount / items), maxLines),
    at: (n) => ({
      start: n * items,
      end: Math.min((n + 1) * items, itemCount),
      offset: n * (size + layout.lineGap),
      size,
    }),
  };
}
