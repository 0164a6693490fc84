// Breaks a list into lines a block at a time, so that any place can be laid out without what comes before it.
import type { Sections } from '../content/sections.js';
import type { Box } from '../layout/axes.js';
import type { BrokenLine, Ending, Layout, Shapes } from '../layout/contract.js';
import { seamNear } from '../layout/seams.js';
import type { Distribution, Range } from '../layout/types.js';

export interface PlacedLine extends BrokenLine {
  /** The room before it for a section header. */
  lead: number;
  /** Made when first needed; `cross` counts from the line. */
  boxes?: Box[];
}

/** What the lines are made from. */
export interface Plan {
  layout: Layout;
  shapes: Shapes & { sections: Sections; isLoaded(index: number): boolean };
  headerSize: number;
  maxLines?: number;
  alignContent: Distribution;
}

export interface Block {
  lines: PlacedLine[];
  /** Where the items that are shown end, if the layout has hidden the last line. */
  hiddenFrom?: number;
}

/** Fewer items than this, between two fixed ends, seldom make even lines. */
export const FEWEST_EVEN_ITEMS = 40;

/** Breaks a range, each section of it by itself. `ending` says what follows it. The lines have no offsets yet. */
export function breakRange(plan: Plan, { start, end }: Range, ending: 'seam' | 'join'): Block {
  const { layout, shapes, headerSize } = plan;
  const lines: PlacedLine[] = [];
  let next = start;
  while (next < end) {
    const run = shapes.sections.at(next);
    const to = Math.min(end, run.end);
    const limit = ending === 'join' ? to : run.end;
    const follows: Ending = to === shapes.count ? 'list' : to === run.end ? 'section' : ending;
    layout.breakLines({ first: run.start, start: next, end: to, limit, ending: follows }, (lineEnd, size) => {
      const lead = run.section && next === run.start ? headerSize : 0;
      lines.push({
        start: next,
        end: lineEnd,
        offset: 0,
        size,
        naturalSize: size,
        lead,
        endsSection: lineEnd === run.end,
      });
      next = lineEnd;
    });
    if (next < to) return { lines, hiddenFrom: next };
  }
  return { lines };
}

/** The end of the block that starts at an item. */
export const blockEnd = ({ layout, shapes }: Plan, start: number): number =>
  seamNear(start + layout.blockSize, layout.blockSize, shapes.sections.at);

/** The start of the last block that starts at or before an item. */
export function blockStart({ layout, shapes }: Plan, index: number): number {
  let start = Infinity;
  for (let near = index + layout.blockSize; start > index; near -= layout.blockSize) {
    start = seamNear(Math.max(near, 0), layout.blockSize, shapes.sections.at);
  }
  return layout.lineStart(shapes.sections.at(start).start, start);
}
