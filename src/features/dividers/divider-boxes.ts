import type { Box } from '../../layout/axes.js';
import type { PlacedLine } from '../../viewport/blocks.js';
import type { LineIndex } from '../../viewport/line-index.js';

/** Boxes that reach past their lines have no common edges, so each has its own dividers, on the sides that it begins at. */
function dividersAround(
  { offset, boxes = [] }: PlacedLine,
  { plan }: LineIndex,
  ofLines: string,
  ofItems: string,
): Box[] {
  const { mainSize: room, lineGap } = plan.layout;
  const dividers: Box[] = [];
  for (const { main, mainSize, crossSize, ...box } of boxes) {
    const cross = offset + box.cross;
    const along = (place: string, at: number): unknown =>
      ofLines.includes(place) && dividers.push({ main, cross: at, mainSize, crossSize: 0 });
    const across = (place: string, at: number): unknown =>
      ofItems.includes(place) && dividers.push({ main: at, cross, mainSize: 0, crossSize });
    if (cross < 1) along('start', cross + 0.5);
    else along('between', cross - lineGap / 2);
    if (main < 1) across('start', main + 0.5);
    else across('between', main - lineGap / 2);
    if (main + mainSize > room - 1) across('end', main + mainSize - 0.5);
  }
  return dividers;
}

/**
 * Where the dividers of these lines go, as boxes without thickness. Each setting holds any of `start`, `between`
 * and `end`: one for the dividers that follow the lines, one for those that part the items of a line.
 */
export function dividerBoxes(shown: PlacedLine[], lines: LineIndex, ofLines: string, ofItems: string): Box[] {
  const { plan, count } = lines;
  const { mainSize, lineGap } = plan.layout;
  if (shown[0]?.reach) return shown.flatMap((line) => dividersAround(line, lines, ofLines, ofItems));
  const dividers: Box[] = [];
  shown.forEach((line, n) => {
    const { offset, size, boxes = [] } = line;
    const along = (place: string, cross: number): unknown =>
      ofLines.includes(place) && dividers.push({ main: 0, cross, mainSize, crossSize: 0 });
    const across = (place: string, main: number): unknown =>
      ofItems.includes(place) && dividers.push({ main, cross: offset, mainSize: 0, crossSize: size });
    const next = shown[n + 1];
    // Those at the edges stand half a pixel in, so that all of the line shows.
    if (!line.start) along('start', offset + 0.5);
    if (line.end === count) along('end', offset + size - 0.5);
    else along('between', (offset + size + (next ? next.offset - next.lead : offset + size + lineGap)) / 2);
    boxes.forEach((box, position) => {
      const end = box.main + box.mainSize;
      const following = boxes[position + 1];
      if (!position) across('start', box.main + 0.5);
      if (following) across('between', (end + following.main) / 2);
      else across('end', end - 0.5);
    });
  });
  return dividers;
}
