// Where the boxes of a line lie, whether or not they reach past it.
import type { Box } from './axes.js';
import type { BrokenLine, EmitLine } from './contract.js';
import type { Range } from './types.js';

export const nearEdge = ({ offset, reach }: BrokenLine): number => offset + (reach?.start ?? 0);

export const farEdge = ({ offset, size, reach }: BrokenLine): number => offset + (reach?.end ?? size);

/** Where all boxes up to those of this line have ended. Unlike `farEdge`, it never falls from line to line. */
export const floorOf = (line: BrokenLine): number =>
  Math.max(farEdge(line), line.offset + (line.reach?.earlier ?? -Infinity));

/** Boxes of consecutive items that lie anywhere across the list, in coordinates of their own. */
export interface Stretch {
  /** The first item. */
  start: number;
  boxes: Box[];
  /** Where the first line begins. No box begins before it. */
  top: number;
  /** How far the boxes of earlier items reach. */
  floor: number;
  /** Where the line after the last begins. Without it, that follows all the boxes. */
  next?: number;
  /** The items whose lines are tied to those before them. */
  tied: Range;
  /** Whether neighbours that begin and end together are one line. Otherwise each item is a line. */
  formsRows?: boolean;
}

const isLevelWith = (a: Box, b: Box): boolean => a.cross === b.cross && a.crossSize === b.crossSize;

/** Makes lines of boxes. Each begins where the highest of the boxes from it on does, so that lines are in order. */
export function emitStretch(stretch: Stretch, lineGap: number, emit: EmitLine): void {
  const { start, boxes, tied, formsRows } = stretch;
  const bottom = boxes.reduce((most, box) => Math.max(most, box.cross + box.crossSize), stretch.floor);
  const offsets = new Float64Array(boxes.length + 1);
  offsets[boxes.length] = stretch.next ?? bottom + lineGap;
  for (let n = boxes.length - 1; n > 0; n--) offsets[n] = Math.min(boxes[n].cross, offsets[n + 1]);
  offsets[0] = stretch.top;

  let { floor } = stretch;
  for (let from = 0, to = 1; from < boxes.length; from = to++) {
    while (formsRows && to < boxes.length && isLevelWith(boxes[from], boxes[to])) to++;
    const offset = offsets[from];
    const own = boxes.slice(from, to);
    for (const box of own) box.cross -= offset;
    const { cross, crossSize } = own[0];
    const isTied = start + from >= tied.start && start + from < tied.end;
    const reach = { boxes: own, start: cross, end: cross + crossSize, earlier: floor - offset, isTied };
    emit(start + to, offsets[to] - offset - lineGap, reach);
    floor = Math.max(floor, offset + reach.end);
  }
}
