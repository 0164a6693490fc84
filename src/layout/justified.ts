import { frameOf } from './axes.js';
import type { Layout, Shapes } from './contract.js';
import { lineUp } from './distribute.js';
import { clamp, mapRange, sumOf } from './numbers.js';
import type { Options } from './options.js';
import { alongRow, fillingSize, findBreaks, sumRatios } from './row-breaks.js';

/** Divides by 1 to 10, so a run of identical photos seldom leaves an odd row at a seam. */
const BLOCK_SIZE = 2520;

/** Rows of uncropped pictures, each row scaled to fill the line. */
export function justified(options: Options, shapes: Pick<Shapes, 'ratioAt'>): Layout {
  const { axes, mainSize, itemGap, lineGap, mainCaption, crossCaption } = frameOf(options);
  const { lastRow, minRowFill, targetRowHeight, maxRowHeight = targetRowHeight * 2 } = options;
  const target = Math.min(targetRowHeight, maxRowHeight);
  const row = { room: mainSize + itemGap, spacing: itemGap + mainCaption, target, tallest: maxRowHeight };
  const shortBelow = lastRow === 'natural' ? 1 + 1e-9 : lastRow === 'justify' ? 0 : minRowFill;

  const staysShort = (sum: number, count: number): boolean =>
    sum * target + count * row.spacing - itemGap < shortBelow * mainSize;
  const sizeOf = (sum: number, count: number, isLast: boolean): number =>
    isLast && staysShort(sum, count) ? target : clamp(fillingSize(row, sum, count), 1e-9, maxRowHeight);

  return {
    axes,
    mainSize,
    lineGap,
    blockSize: BLOCK_SIZE,
    lineStart: (_first, index) => index,

    breakLines({ start, end, ending }, emit) {
      const count = end - start;
      const sums = sumRatios(start, count, shapes.ratioAt, axes.sideways);
      const isOpen = ending === 'list' || ending === 'section';
      const ends = findBreaks(count, row, isOpen ? staysShort : undefined, lastRow === 'natural');
      for (let n = ends.length, from = 0; n--; from = ends[n]) {
        const sum = sums[ends[n]] - sums[from];
        const items = ends[n] - from;
        if (!n && ending === 'list' && lastRow === 'hide' && staysShort(sum, items)) return;
        emit(start + ends[n], sizeOf(sum, items, isOpen && !n) + crossCaption);
      }
    },

    place(line) {
      const ratios = mapRange(line.start, line.end, (index) =>
        alongRow(shapes.ratioAt(index), axes.sideways),
      );
      const size = sizeOf(sumOf(ratios, Number), ratios.length, line.endsSection);
      if (Math.abs((size + crossCaption) / line.naturalSize - 1) > 1e-4 && size > 0.01) return undefined;
      const sizes = ratios.map((ratio) => ratio * size + mainCaption);
      return lineUp(sizes, line.naturalSize, mainSize, itemGap, options.justifyContent);
    },
  };
}
