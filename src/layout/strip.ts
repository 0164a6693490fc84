import { frameOf, scrollAxes, type Box } from './axes.js';
import type { Layout, Shapes } from './contract.js';
import { fixed, flexItem, type FlexItem } from './flex-item.js';
import { flexLine } from './flex-line.js';
import { mapRange } from './numbers.js';
import type { Options } from './options.js';

/** A longer line is taken to overflow: its items keep their own sizes, and are read only as the view reaches them. */
export const MOST_FLEXED_ITEMS = 1000;

interface Slice {
  size: number;
  box: Box;
}

/**
 * `nowrap`: one flex line that scrolls along itself. To the viewport, each item is a line of its own.
 * With `asCss`, any number of items flex, and an overflowing line may stick out at its start.
 */
export function strip(options: Options, shapes: Shapes, asCss?: boolean): Layout {
  const frame = frameOf(options);
  const itemAt = (index: number): FlexItem => flexItem(options, frame, shapes, index);
  const flexes = (): boolean => asCss || shapes.count <= MOST_FLEXED_ITEMS;
  let solved: { thickness: number; slices: Slice[] } | undefined;
  let thickest = 0;

  const slice = (items: FlexItem[], boxes: Box[]): Slice[] => {
    let offset = asCss ? 0 : Math.min(0, boxes[0]?.main - fixed(items[0]?.mainMargins[0]));
    return boxes.map(({ main, cross, mainSize, crossSize, isMeasured }, n) => {
      const size = Math.max(0, main + mainSize + fixed(items[n].mainMargins[1]) - offset);
      const box = { main: cross, cross: main - offset, mainSize: crossSize, crossSize: mainSize, isMeasured };
      offset += size + frame.itemGap;
      return { size, box };
    });
  };

  const solve = (): NonNullable<typeof solved> => {
    if (!solved) {
      const items = mapRange(0, flexes() ? shapes.count : MOST_FLEXED_ITEMS, itemAt);
      const line = flexLine(items, options, flexes() ? frame : { ...frame, mainSize: Infinity });
      const thickness = frame.crossSize ?? line.naturalSize;
      solved = { thickness, slices: slice(items, line.boxesAt(thickness)) };
    }
    return solved;
  };

  const thickness = (): number => frame.crossSize ?? Math.max(solve().thickness, thickest);

  const sliceAt = (index: number): Slice => {
    if (flexes()) return solve().slices[index];
    const items = [itemAt(index)];
    const line = flexLine(items, options, { ...frame, mainSize: Infinity });
    if (shapes.isSettled(index)) thickest = Math.max(thickest, line.naturalSize);
    return slice(items, line.boxesAt(thickness()))[0];
  };

  return {
    axes: scrollAxes(options),
    get mainSize() {
      return thickness();
    },
    lineGap: frame.itemGap,
    blockSize: 256,
    lineStart: (_first, index) => index,
    breakLines({ start, end }, emit) {
      while (start < end) emit(start + 1, sliceAt(start++).size);
    },
    place({ start, naturalSize }) {
      const { size, box } = sliceAt(start);
      return size === naturalSize ? [box] : undefined;
    },
    forget(index) {
      if (index <= MOST_FLEXED_ITEMS) solved = undefined;
    },
  };
}
