import type { Box } from '../layout/axes.js';
import type { LineIndex } from './line-index.js';

/**
 * The edge of the section that starts at an item, as a box without thickness. Along the main axis it has the whole
 * line, or the section's own part of one that it shares.
 */
export function sectionEdge(lines: LineIndex, start: number): Box {
  const { end } = lines.plan.shapes.sections.at(start);
  const line = lines.peek(start);
  const boxOf = (index: number): Box | undefined => line?.boxes?.[index - line.start];
  const main = (boxOf(start - 1) && boxOf(start)?.main) ?? 0;
  const last = boxOf(end) && boxOf(end - 1);
  const mainEnd = last ? last.main + last.mainSize : lines.plan.layout.mainSize;
  return { main, mainSize: mainEnd - main, cross: lines.offsetOf(start), crossSize: 0 };
}
