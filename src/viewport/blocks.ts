// Breaks a list into lines a block at a time, so that any place can be laid out without what comes before it.
import type { Edit } from '../content/edit.js';
import type { Run, Sections } from '../content/sections.js';
import type { Box } from '../layout/axes.js';
import type { BrokenLine, Ending, Layout, Reach, Shapes } from '../layout/contract.js';
import { sumOf } from '../layout/numbers.js';
import { seamNear } from '../layout/seams.js';
import type { Distribution, Range } from '../layout/types.js';
import type { Estimate } from './estimate.js';

export interface PlacedLine extends BrokenLine {
  /** The room before it for a section header. */
  lead: number;
  /** Made when first needed; `cross` counts from the line. */
  boxes?: Box[];
}

/** What the lines are made from. */
export interface Plan {
  layout: Layout;
  maker: LineMaker;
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

/** The lines that were there before an edit, and what the reader saw of them. */
export interface Before {
  run: PlacedLine[];
  /** The first item of each line in view. */
  seen: number[];
  anchor: number;
}

/** What is left of a run of lines after an edit, by the new indexes. */
export interface Kept {
  lines: PlacedLine[];
  /** The extent before them, or `NaN` if it has to be estimated anew. */
  head: number;
  /** Where lines end that should be laid out again once they are out of sight. */
  roughEnd?: number;
}

/** A step from an item, forwards or back, that keeps to a place along the main axis. */
export interface Move {
  index: number;
  count: number;
  direction: number;
  main: number;
  /** It goes on for as long as it stays within this distance. */
  distance: number;
}

/** How a run of a layout's lines is begun, extended and carried through an edit. */
export interface LineMaker {
  /** Where to begin a run that is to hold an item. If it can, a line starts at `seam`. */
  startFor(plan: Plan, index: number, seam: number): number;
  breakRange(plan: Plan, range: Range, ending: 'seam' | 'join', beside: PlacedLine[]): Block;
  keep(plan: Plan, edit: Edit, before: Before): Kept;
  estimate(plan: Plan, sample: PlacedLine[]): Estimate;
  /** Where a key leads across the lines, if that is not to the nearest item of another line. */
  across?(boxOf: (index: number) => Box | undefined, move: Move): number;
}

/** Fewer items than this, between two fixed ends, seldom make even lines. */
export const FEWEST_EVEN_ITEMS = 40;

/** A line without an offset yet. */
export function makeLine(
  plan: Plan,
  section: Run,
  { start, end }: Range,
  size: number,
  reach?: Reach,
): PlacedLine {
  const lead = section.section && start === section.start ? plan.headerSize : 0;
  return { start, end, offset: NaN, size, naturalSize: size, lead, endsSection: end >= section.end, reach };
}

/** Breaks a range, each section of it by itself. `ending` says what follows it. */
export function breakRange(
  plan: Plan,
  { start, end }: Range,
  ending: 'seam' | 'join',
  beside?: PlacedLine[],
): Block {
  const { layout, shapes } = plan;
  const lines: PlacedLine[] = [];
  let next = start;
  while (next < end) {
    const run = shapes.sections.at(next);
    const to = Math.min(end, run.end);
    const limit = ending === 'join' ? to : run.end;
    const follows: Ending = to === shapes.count ? 'list' : to === run.end ? 'section' : ending;
    const span = { first: run.start, start: next, end: to, limit, ending: follows, beside };
    layout.breakLines(span, (lineEnd, size, reach) => {
      lines.push(makeLine(plan, run, { start: next, end: lineEnd }, size, reach));
      next = lineEnd;
    });
    if (next < to) return { lines, hiddenFrom: next };
  }
  return { lines };
}

/** The extent of some lines, with their headers and a gap after each. */
export const extentOf = ({ layout }: Plan, lines: PlacedLine[]): number =>
  sumOf(lines, (line) => line.lead + line.size + layout.lineGap);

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
