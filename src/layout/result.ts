import { orient, toRect, type Box } from './axes.js';
import type { Layout } from './contract.js';
import { alignLines } from './distribute.js';
import type { LineTable } from './line-table.js';
import { countWhile } from './numbers.js';
import type { Options } from './options.js';
import { unusable } from './rules.js';
import { linesBetween } from './seams.js';
import type { LayoutResult, Line } from './types.js';

/**
 * Presents laid-out lines through the public interface. With `asCss`, content that overflows the given size
 * sticks out where CSS would have it; otherwise the result grows to hold it.
 */
export function toResult(
  layout: Layout,
  table: LineTable,
  itemCount: number,
  options: Options,
  asCss: boolean,
): LayoutResult {
  const { axes } = layout;
  const { count } = table;
  const isSingleLine = options.flexWrap === 'nowrap';
  const last = count ? table.at(count - 1) : { end: 0, offset: 0, size: 0 };
  const content = last.offset + last.size;
  const given = orient(axes, options.width, options.height)[1] ?? content;
  const crossSize = Math.max(given, content);
  const container = asCss ? given : crossSize;
  const free = isSingleLine ? 0 : container - content;
  const reversed = options.flexWrap === 'wrap-reverse';
  const [before, between, growth] = alignLines(options.alignContent, free, count, layout.stretches, reversed);

  const lineAt = (n: number): Line => {
    const line = table.at(n);
    return { ...line, offset: line.offset + before + n * (between + growth), size: line.size + growth };
  };

  let placed: { line: Line; boxes: Box[] } | undefined;
  const boxOf = (index: number): Box => {
    if (!placed || index < placed.line.start || index >= placed.line.end) {
      const n = countWhile(count, (candidate) => table.at(candidate).end <= index);
      const line = lineAt(n);
      const boxes = layout.place({
        ...line,
        naturalSize: table.at(n).size,
        endsSection: line.end === itemCount,
      });
      if (!boxes) {
        throw new RangeError(
          `the size of item ${index} or a neighbour has changed since the layout was made`,
        );
      }
      placed = { line, boxes };
    }
    const box = placed.boxes[index - placed.line.start];
    return { ...box, cross: box.cross + placed.line.offset };
  };

  const { mainSize } = layout;
  const [width, height] = orient(axes, mainSize, crossSize);
  const lineCount = isSingleLine ? Math.min(count, 1) : count;
  return {
    width,
    height,
    lineCount,
    rect: (index) =>
      Number.isInteger(index) && index >= 0 && index < last.end
        ? toRect(boxOf(index), axes, mainSize, container)
        : null,
    line(n) {
      if (!(Number.isInteger(n) && n >= 0 && n < lineCount)) {
        throw unusable('line', n, `an index below ${lineCount}`);
      }
      return isSingleLine ? { start: 0, end: itemCount, offset: 0, size: mainSize } : lineAt(n);
    },
    range(fromOffset, toOffset) {
      const extentOf = (n: number): [number, number] => {
        const { offset, size } = lineAt(n);
        return [offset, offset + size];
      };
      const { start, end } = linesBetween(count, extentOf, fromOffset, toOffset);
      const firstOf = (n: number): number => (n < count ? table.at(n).start : last.end);
      return { start: firstOf(start), end: firstOf(end) };
    },
  };
}
