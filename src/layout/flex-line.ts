import type { Box, Frame } from './axes.js';
import { distribute } from './distribute.js';
import { bothFixed, fixed, type FlexItem } from './flex-item.js';
import { clamp, sumOf } from './numbers.js';
import type { Options } from './options.js';

/** Resolves flexible lengths: CSS Flexbox §9.7. `room` is the line's main size less its gaps. */
function mainSizes(items: FlexItem[], room: number): number[] {
  const grows = sumOf(items, (item) => item.outer) < room;
  const factorOf = (item: FlexItem): number => (grows ? item.grow : item.shrink);
  const weightOf = (item: FlexItem): number => (grows ? item.grow : item.shrink * item.base);
  const sizes = items.map((item) => item.hypothetical);
  const flexible = items.map(
    (item) => factorOf(item) > 0 && (grows ? item.base <= item.hypothetical : item.base >= item.hypothetical),
  );
  const freeSpace = (): number =>
    room - sumOf(items, (item, n) => bothFixed(item.mainMargins) + (flexible[n] ? item.base : sizes[n]));
  const initial = freeSpace();

  while (flexible.includes(true)) {
    const factors = sumOf(items, (item, n) => (flexible[n] ? factorOf(item) : 0));
    const weights = sumOf(items, (item, n) => (flexible[n] ? weightOf(item) : 0));
    let free = freeSpace();
    if (factors < 1 && Math.abs(initial * factors) < Math.abs(free)) free = initial * factors;
    const violations = items.map((item, n) => {
      if (!flexible[n]) return 0;
      const wanted = item.base + (weights && (free * weightOf(item)) / weights);
      sizes[n] = clamp(wanted, item.minMain, item.maxMain);
      return sizes[n] - wanted;
    });
    const total = sumOf(violations, Number);
    violations.forEach((violation, n) => {
      if (!total || Math.sign(violation) === Math.sign(total)) flexible[n] = false;
    });
  }
  return sizes;
}

export interface FlexLine {
  naturalSize: number;
  /** The items' boxes when the line is this thick. */
  boxesAt(size: number): Box[];
}

/** Sizes and aligns the items of one line: CSS Flexbox §9.4 to §9.6. */
export function flexLine(items: FlexItem[], options: Options, frame: Frame): FlexLine {
  const { axes, itemGap } = frame;
  const room =
    frame.mainSize < Infinity
      ? frame.mainSize - itemGap * (items.length - 1)
      : sumOf(items, (item) => item.outer);
  const sizes = mainSizes(items, room);
  const crossSizes = items.map((item, n) => item.crossSizeAt(sizes[n]));

  // From the start margin edge to the baseline. In a column, the baseline is the item's left edge.
  const ascents = items.map(({ align, baseline, crossMargins }, n) => {
    if (align !== 'baseline' || crossMargins.includes('auto')) return undefined;
    const fromTop = axes.sideways ? 0 : (baseline ?? crossSizes[n]);
    return fixed(crossMargins[0]) + (axes.crossFlipped ? crossSizes[n] - fromTop : fromTop);
  });
  const ascent = ascents.reduce<number>((most, value = most) => Math.max(most, value), -Infinity);
  const naturalSize = items.reduce(
    (most, item, n) =>
      Math.max(
        most,
        crossSizes[n] + bothFixed(item.crossMargins) + (ascents[n] === undefined ? 0 : ascent - ascents[n]),
      ),
    0,
  );

  const boxesAt = (size: number): Box[] => {
    const free = room - sumOf(items, (item, n) => sizes[n] + bothFixed(item.mainMargins));
    const autos = sumOf(items, (item) => item.mainMargins.filter((margin) => margin === 'auto').length);
    const auto = free > 0 && autos ? free / autos : 0;
    const reversed = options.flexDirection.endsWith('reverse');
    const [before, between] = distribute(options.justifyContent, auto ? 0 : free, items.length, reversed);
    let next = before;

    return items.map((item, n) => {
      const [lead, trail] = item.mainMargins.map((margin) => (margin === 'auto' ? auto : margin));
      const main = next + lead;
      next = main + sizes[n] + trail + itemGap + between;

      const [start, end] = item.crossMargins;
      const hasAuto = start === 'auto' || end === 'auto';
      const inner = size - bothFixed(item.crossMargins);
      const stretched = item.stretches && item.align === 'stretch' && !hasAuto;
      const crossSize = stretched ? clamp(inner, item.minCross, item.maxCross) : crossSizes[n];
      const spare = inner - crossSize;
      let shift = ascents[n] === undefined ? distribute(item.align, spare, 1)[0] : ascent - ascents[n];
      if (hasAuto) shift = spare > 0 && start === 'auto' ? spare / (end === 'auto' ? 2 : 1) : 0;
      return {
        main,
        cross: fixed(start) + shift,
        mainSize: sizes[n],
        crossSize,
        isMeasured: item.isMeasured,
      };
    });
  };
  return { naturalSize, boxesAt };
}
