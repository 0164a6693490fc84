import { orient, type Frame } from './axes.js';
import type { Shapes } from './contract.js';
import { flexOf, isPicture, sizeOf } from './item-fields.js';
import { clamp } from './numbers.js';
import type { Options } from './options.js';
import type { Alignment, Margin } from './types.js';

/** One item in the terms of the flexbox algorithm. Margins are start, then end. */
export interface FlexItem {
  base: number;
  minMain: number;
  maxMain: number;
  /** The base size within its limits. */
  hypothetical: number;
  /** The hypothetical size with its margins. */
  outer: number;
  grow: number;
  shrink: number;
  mainMargins: Margin[];
  crossMargins: Margin[];
  minCross: number;
  maxCross: number;
  crossSizeAt(mainSize: number): number;
  isMeasured: boolean;
  stretches: boolean;
  align: Alignment;
  baseline?: number;
  wrapBefore?: boolean;
}

export const fixed = (margin: Margin): number => (margin === 'auto' ? 0 : margin);
export const bothFixed = ([start, end]: Margin[]): number => fixed(start) + fixed(end);

export function flexItem(options: Options, frame: Frame, shapes: Shapes, index: number): FlexItem {
  const { axes } = frame;
  const item = shapes.fieldsAt(index);
  const flex = flexOf(item);
  const isSingleLine = options.flexWrap === 'nowrap';

  let [main, cross] = orient(axes, sizeOf(item.width), sizeOf(item.height));
  let content = 0;
  let smallest = 0;
  let naturalCross: (mainSize: number) => number = () => 0;
  let { baseline } = flex;
  if (isPicture(item)) {
    const ratio = shapes.ratioAt(index);
    content = main = options.targetRowHeight * (axes.sideways ? 1 / ratio : ratio) + frame.mainCaption;
    cross = options.targetRowHeight + frame.crossCaption;
    // Like an <img> in CSS, a picture in a filmstrip overflows and does not shrink.
    if (isSingleLine) smallest = main;
  } else if (!main || !cross) {
    const { width, height, narrowest, flexed, baseline: measuredBaseline } = shapes.measurementAt(index);
    [content, smallest] = axes.sideways ? [height, height] : [width, narrowest];
    naturalCross = (size) =>
      axes.sideways ? width : flexed && Math.abs(flexed.width - size) < 0.1 ? flexed.height : height;
    baseline ??= measuredBaseline;
  }

  const [minMain, minCross = 0] = orient(axes, flex.minWidth, flex.minHeight);
  const [maxMain = Infinity, maxCross = Infinity] = orient(axes, flex.maxWidth, flex.maxHeight);
  const [top, right, bottom, left] = flex.margin;
  const [mainMargins, crossMargins] = orient(axes, [left, right], [top, bottom]);
  if (axes.mainFlipped) mainMargins.reverse();
  if (axes.crossFlipped) crossMargins.reverse();

  const { basis = main ?? content } = flex;
  const percentOf = (share: number): number =>
    frame.mainSize < Infinity ? (share * frame.mainSize) / 100 : content;
  const base = typeof basis === 'string' ? percentOf(parseFloat(basis)) : basis;
  const min = minMain ?? Math.min(smallest, main ?? Infinity, maxMain);
  const hypothetical = clamp(base, min, maxMain);
  return {
    base,
    minMain: min,
    maxMain,
    hypothetical,
    outer: hypothetical + bothFixed(mainMargins),
    grow: flex.grow,
    shrink: flex.shrink,
    mainMargins,
    crossMargins,
    minCross,
    maxCross,
    crossSizeAt: (size) => clamp(cross ?? naturalCross(size), minCross, maxCross),
    isMeasured: !main || !cross,
    stretches: !cross,
    align: flex.alignSelf ?? options.alignItems,
    baseline,
    wrapBefore: flex.wrapBefore,
  };
}
