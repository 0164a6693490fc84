import { frameOf } from './axes.js';
import type { Layout, LayoutKind } from './contract.js';
import { lineUp } from './distribute.js';
import { clamp, mapRange, nearest } from './numbers.js';
import type { Options } from './options.js';

export interface Cell {
  columns: number;
  mainSize: number;
  /** Without the caption. */
  thickness: number;
}

/** The cell that the options ask for: by `columns`, else by `maxItemSize`, else nearest the target. */
export function cellOf(options: Options): Cell {
  const { axes, mainSize, itemGap, mainCaption } = frameOf(options);
  const { maxItemSize, targetRowHeight, itemAspectRatio } = options;
  const ratio = axes.sideways ? 1 / itemAspectRatio : itemAspectRatio;
  const room = mainSize + itemGap;
  const cellFor = (wanted: number): Cell => {
    // Every cell keeps a pixel, however many were asked for.
    const columns = clamp(wanted, 1, Math.floor(room / (itemGap + mainCaption + 1)));
    const size = room / columns - itemGap;
    return { columns, mainSize: size, thickness: Math.max(size - mainCaption, 1e-9) / ratio };
  };
  if (options.columns) return cellFor(options.columns);
  if (maxItemSize) return cellFor(Math.ceil(mainSize / (maxItemSize + itemGap)));
  const size = targetRowHeight * ratio + mainCaption;
  const columns = Math.floor(room / (size + itemGap));
  // A single line has no edge to meet, so its cells keep the target.
  if (options.flexWrap === 'nowrap') return { columns, mainSize: size, thickness: targetRowHeight };
  return nearest([cellFor(columns), cellFor(columns + 1)], (cell) =>
    Math.abs(cell.thickness - targetRowHeight),
  );
}

/** The cell thickness of each column count from `min` to `max`, and of the count that the options ask for. */
function cellSteps(options: Options, min: number, max: number): number[] {
  const own = cellOf(options).columns;
  const [fewest, most] = [max, min].map(
    (targetRowHeight) =>
      cellOf({ ...options, columns: undefined, maxItemSize: undefined, targetRowHeight }).columns,
  );
  const thicknessOf = (columns: number): number => cellOf({ ...options, columns }).thickness;
  return mapRange(Math.min(fewest, own), Math.max(most, own) + 1, thicknessOf).reverse();
}

/** Equal cells, in closed form. */
export function grid(options: Options): Layout {
  const { axes, mainSize, itemGap, lineGap, crossCaption } = frameOf(options);
  const cell = cellOf(options);
  const size = cell.thickness + crossCaption;
  return {
    axes,
    mainSize,
    lineGap,
    blockSize: 1024,
    lineStart: (first, index) => index - ((index - first) % cell.columns),
    breakLines({ start, end, limit }, emit) {
      while (start < end) emit((start = Math.min(start + cell.columns, limit)), size);
    },
    place({ start, end }) {
      const sizes = mapRange(start, end, () => cell.mainSize);
      return lineUp(sizes, size, mainSize, itemGap, options.justifyContent);
    },
  };
}

export const GRID: LayoutKind = {
  create: grid,
  shapes: { isSettled: () => true },
  thickness: (options) => cellOf(options).thickness,
  steps: cellSteps,
};
