// The usual run of lines: each lies wholly after the one before it, and within one section.
import type { Edit } from '../content/edit.js';
import {
  blockStart,
  breakRange,
  FEWEST_EVEN_ITEMS,
  type Before,
  type Kept,
  type LineMaker,
  type PlacedLine,
  type Plan,
} from './blocks.js';
import { estimateByLines } from './estimate.js';

/** How many places a line's items have moved by, or `NaN` if the edit has not left the line whole. */
export function shiftOf({ shapes }: Plan, edit: Edit, { start, end, endsSection }: PlacedLine): number {
  const shift = edit.placeOf(start) - start;
  for (let index = start; index < end; index++) {
    if (start + shift < 0 || edit.placeOf(index) !== index + shift || !edit.keeps(index)) return NaN;
  }
  const room = shapes.sections.at(start + shift).end - (end + shift);
  return (endsSection ? room === 0 : room > 0) ? shift : NaN;
}

/** Gives lines the indexes and the headers that their items have now. */
export function renumber({ shapes, headerSize }: Plan, lines: PlacedLine[], shift: number): PlacedLine[] {
  for (const line of lines) {
    line.start += shift;
    line.end += shift;
    const { start: first, section } = shapes.sections.at(line.start);
    line.lead = section && line.start === first ? headerSize : 0;
    line.boxes = undefined;
  }
  return lines;
}

/**
 * Keeps the lines that an edit leaves whole, from the anchor's line on. Those before it stay only if nothing
 * there has changed; else they are laid out afresh, up to the anchor's line.
 */
export function keepWholeLines(plan: Plan, edit: Edit, { run, anchor }: Before, shiftOfLine = shiftOf): Kept {
  const { layout, shapes } = plan;
  const pivot = run.findIndex(({ start, end }) => start <= anchor && anchor < end);
  if (pivot < 0) return { lines: [], head: NaN };
  const shift = shiftOfLine(plan, edit, run[pivot]) || 0;
  let to = pivot;
  while (run[to] && shiftOfLine(plan, edit, run[to]) === shift) to++;
  const keepsAbove = !shift && run.slice(0, pivot).every((line) => shiftOfLine(plan, edit, line) === 0);
  // The item after a chained line may now fit into it.
  if (layout.chains && to > 0 && to < run.length) to--;
  const kept = run.slice(keepsAbove ? 0 : pivot, to);
  const start = kept[0]?.start + shift;
  const canStart = kept.length > 0 && layout.lineStart(shapes.sections.at(start).start, start) === start;
  if (!canStart) return { lines: [], head: NaN };
  const head = shift ? NaN : kept[0].offset - kept[0].lead;
  return { lines: renumber(plan, kept, shift), head };
}

function startFor(plan: Plan, index: number, seam: number): number {
  const { layout, shapes } = plan;
  const first = shapes.sections.at(index).start;
  const isAtSeam = seam <= index && seam - first >= FEWEST_EVEN_ITEMS && index - seam < layout.blockSize;
  return isAtSeam ? layout.lineStart(first, seam) : blockStart(plan, index);
}

export const STACKED_LINES: LineMaker = {
  startFor,
  breakRange,
  keep: keepWholeLines,
  estimate: ({ layout, shapes, headerSize }, sample) =>
    estimateByLines(sample, layout.lineGap, shapes.sections, headerSize),
};
