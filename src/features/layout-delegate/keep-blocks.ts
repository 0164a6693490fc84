// Carries a delegate's blocks through an edit. Those in view are asked for anew, and cut if that would move the view.
import { successorOf, type Edit } from '../../content/edit.js';
import { countWhile } from '../../layout/numbers.js';
import type { Range } from '../../layout/types.js';
import { breakRange, type Before, type Kept, type PlacedLine, type Plan } from '../../viewport/blocks.js';
import { renumber, shiftOf } from '../../viewport/stacked-lines.js';
import { boxesOf } from './delegated-layout.js';

/** A box that moves by less has not moved. */
const ROUNDING = 0.01;

const startsBlock = (line: PlacedLine): boolean => !line.reach?.isTied;

/** No box of an earlier line reaches into it, so the lines can be parted there. */
const isClearAbove = (line: PlacedLine): boolean => (line.reach?.earlier ?? 0) < ROUNDING;

const positionIn = (run: PlacedLine[], index: number): number =>
  countWhile(run.length, (n) => run[n].end <= index);

/** Widens some positions of the run until a line that passes a test begins them, and another follows them. */
function widen(run: PlacedLine[], { start, end }: Range, isEdge: (line: PlacedLine) => boolean): Range {
  while (start > 0 && !isEdge(run[start])) start--;
  while (end < run.length && !isEdge(run[end])) end++;
  return { start, end };
}

/** The same blocks, for the items that they have now. The last takes as many as a block holds. */
function askAgain(plan: Plan, edit: Edit, old: PlacedLine[]): PlacedLine[] {
  const { shapes, layout } = plan;
  const starts = old.filter(startsBlock).map(({ start }) => Math.min(successorOf(edit, start), shapes.count));
  const lines: PlacedLine[] = [];
  let next = starts[0];
  for (const end of starts.slice(1)) {
    // So much has been inserted that the rest is far from the view.
    if (end - next > 2 * layout.blockSize) break;
    lines.push(...breakRange(plan, { start: next, end }, 'join').lines);
    next = end;
  }
  return [
    ...lines,
    ...breakRange(plan, { start: next, end: Math.min(next + 1, shapes.count) }, 'seam').lines,
  ];
}

/** The box of each item in some lines, from the start of the first. */
function placesIn(plan: Plan, lines: PlacedLine[]): number[][] {
  let offset = 0;
  return lines.flatMap((line) => {
    const top = offset + line.lead;
    offset = top + line.naturalSize + plan.layout.lineGap;
    return boxesOf(line).map((box) => [box.main, top + box.cross, box.mainSize, box.crossSize]);
  });
}

/** Whether new lines show the items of old ones, `shift` places on, just as those did. */
function showsTheSame(plan: Plan, old: PlacedLine[], lines: PlacedLine[], shift: number): boolean {
  const before = placesIn(plan, old);
  const after = placesIn(plan, lines).slice(old[0].start + shift - lines[0].start);
  const slide = [0, after[0]?.[1] - before[0][1], 0, 0];
  return before.every((place, n) =>
    place.every((value, side) => Math.abs(after[n]?.[side] - slide[side] - value) < ROUNDING),
  );
}

export function keepBlocks(plan: Plan, edit: Edit, { run, seen, anchor }: Before): Kept {
  const isInRun = (index: number): boolean => index >= run[0]?.start && index < run[run.length - 1].end;
  const wanted = seen.some(isInRun) ? seen.filter(isInRun) : [anchor].filter(isInRun);
  if (!wanted.length || !wanted.some((index) => edit.placeOf(index) >= 0)) return { lines: [], head: NaN };
  const view = { start: positionIn(run, wanted[0]), end: positionIn(run, wanted[wanted.length - 1]) + 1 };

  const blocks = widen(run, view, startsBlock);
  const asked = askAgain(plan, edit, run.slice(blocks.start, blocks.end));
  const cut = widen(run, view, isClearAbove);
  const old = run.slice(cut.start, cut.end);
  const shift = shiftOf(plan, edit, old[0]);
  const isUntouched = old.every(
    (line) =>
      shiftOf(plan, edit, line) === shift && plan.layout.place({ ...line, start: line.start + shift }),
  );
  if (!isUntouched || !asked.length || showsTheSame(plan, old, asked, shift)) {
    const first = run[blocks.start];
    return { lines: asked, head: first.offset - first.lead };
  }
  const head = old[0].offset - old[0].lead;
  if (old[0].reach) old[0].reach.isTied = false;
  return { lines: renumber(plan, old, shift), head };
}
