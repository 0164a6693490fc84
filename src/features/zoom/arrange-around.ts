import { nearest } from '../../layout/numbers.js';
import { breakRange, FEWEST_EVEN_ITEMS } from '../../viewport/blocks.js';
import type { LineIndex } from '../../viewport/line-index.js';

/** Begins the lines afresh so that an item comes to lie as near as it can to a place along the main axis. */
export function arrangeAround(lines: LineIndex, index: number, main: number): void {
  const { layout, shapes } = lines.plan;
  const section = shapes.sections.at(index);
  const end = Math.min(index + FEWEST_EVEN_ITEMS, section.end);
  const choices: { start: number; miss: number }[] = [];
  for (let start = index; start >= section.start + FEWEST_EVEN_ITEMS; start--) {
    const [line] = breakRange(
      lines.plan,
      { start: layout.lineStart(section.start, start), end },
      'seam',
    ).lines;
    const box = line && layout.place(line)?.[index - line.start];
    if (!box) break;
    choices.push({ start, miss: Math.abs(box.main + box.mainSize / 2 - main) });
  }
  if (choices.length) lines.startLineAt(nearest(choices, ({ miss }) => miss).start);
}
