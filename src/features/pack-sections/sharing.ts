// The measures of a line that several sections share.
import { frameOf, type Box } from '../../layout/axes.js';
import type { Shapes } from '../../layout/contract.js';
import { lineUp } from '../../layout/distribute.js';
import { cellOf } from '../../layout/grid.js';
import { mapRange, sumOf } from '../../layout/numbers.js';
import type { Options } from '../../layout/options.js';
import { alongRow } from '../../layout/row-breaks.js';
import type { Range } from '../../layout/types.js';

/** A justified line may shrink to this share of the target to take one more section. */
const THINNEST = 0.9;

/** Gives the boxes of a line that holds these consecutive sections, or nothing if they do not fit. */
export type Sharing = (sections: Range[]) => Box[] | undefined;

const itemsOf = (sections: Range[]): Range => ({
  start: sections[0].start,
  end: sections[sections.length - 1].end,
});

/** The main size less what the wider gaps between the sections take. */
function roomFor(sections: Range[], options: Options): number {
  const { mainSize, itemGap } = frameOf(options);
  return mainSize - (sections.length - 1) * ((options.sectionGap ?? 0) - itemGap);
}

function setApart(sections: Range[], sizes: number[], thickness: number, options: Options): Box[] {
  const { itemGap } = frameOf(options);
  const boxes = lineUp(sizes, thickness, roomFor(sections, options), itemGap, options.justifyContent);
  const first = sections[0].start;
  sections.forEach(({ start, end }, position) => {
    const widening = position * ((options.sectionGap ?? 0) - itemGap);
    for (const box of boxes.slice(start - first, end - first)) box.main += widening;
  });
  return boxes;
}

export function justifiedSharing(options: Options, shapes: Pick<Shapes, 'ratioAt'>): Sharing {
  const { axes, mainSize, itemGap, mainCaption, crossCaption } = frameOf(options);
  const { lastRow, minRowFill, targetRowHeight, maxRowHeight = targetRowHeight * 2 } = options;
  const target = Math.min(targetRowHeight, maxRowHeight);
  const justifiedFrom = lastRow === 'natural' ? 1 : lastRow === 'justify' ? 0 : minRowFill;
  return (sections) => {
    const { start, end } = itemsOf(sections);
    const forPictures = roomFor(sections, options) + itemGap - (end - start) * (itemGap + mainCaption);
    const ratios: number[] = [];
    let sum = 0;
    // Stops at the end of the line, however long a section is.
    for (let index = start; index < end; index++) {
      ratios.push(alongRow(shapes.ratioAt(index), axes.sideways));
      sum += ratios[index - start];
      if (sum * target * THINNEST > forPictures) return undefined;
    }
    const fill = 1 - (forPictures - sum * target) / mainSize;
    const size = fill < justifiedFrom ? target : Math.min(forPictures / sum, maxRowHeight);
    const sizes = ratios.map((ratio) => ratio * size + mainCaption);
    return setApart(sections, sizes, size + crossCaption, options);
  };
}

/** Cells keep their size, so that the grid stays even. */
export function gridSharing(options: Options): Sharing {
  const { itemGap, crossCaption } = frameOf(options);
  const cell = cellOf(options);
  return (sections) => {
    const count = sumOf(sections, ({ start, end }) => end - start);
    if (count * (cell.mainSize + itemGap) - itemGap > roomFor(sections, options) + 1e-6) return undefined;
    const sizes = mapRange(0, count, () => cell.mainSize);
    return setApart(sections, sizes, cell.thickness + crossCaption, options);
  };
}
