import { frameOf } from './axes.js';
import type { Layout, Shapes } from './contract.js';
import { flexItem, type FlexItem } from './flex-item.js';
import { flexLine } from './flex-line.js';
import { mapRange } from './numbers.js';
import type { Options } from './options.js';

const BLOCK_SIZE = 256;
/** Items that overflow a line by less than this still fit: sums of fractions are not exact. */
const SLACK = 0.001;

/** CSS Flexbox with wrapping, a line at a time. */
export function flex(options: Options, shapes: Shapes): Layout {
  const frame = frameOf(options);
  const { axes, mainSize, itemGap, lineGap } = frame;
  const itemAt = (index: number): FlexItem => flexItem(options, frame, shapes, index);
  const lineOf = (start: number, end: number) => flexLine(mapRange(start, end, itemAt), options, frame);
  /** For each block, the start of a line in or before it, so that the chain need not be followed from item 0. */
  const checkpoints: number[] = [];

  /** The far edge of the line that has one edge at `edge`, going towards `limit`. */
  const fill = (edge: number, limit: number): number => {
    const forwards = limit > edge;
    let used = -itemGap;
    for (let at = edge; at !== limit; at += forwards ? 1 : -1) {
      const item = itemAt(forwards ? at : at - 1);
      used += itemGap + item.outer;
      if (at !== edge && (used > mainSize + SLACK || (forwards && item.wrapBefore))) return at;
      if (!forwards && item.wrapBefore) return at - 1;
    }
    return limit;
  };

  /** Where CSS starts the line of `index`, if every size before it is settled. */
  const chainedStart = (first: number, index: number): number | undefined => {
    let block = Math.min(Math.floor(index / BLOCK_SIZE), checkpoints.length - 1);
    while (block * BLOCK_SIZE > first && checkpoints[block] === undefined) block--;
    for (let start = Math.max(checkpoints[block] ?? 0, first); ;) {
      const end = fill(start, index + 1);
      for (let at = start; at < Math.min(end + 1, index); at++) if (!shapes.isSettled(at)) return undefined;
      if (end > index) return start;
      checkpoints[Math.ceil((end + 1) / BLOCK_SIZE)] = start = end;
    }
  };

  return {
    axes,
    mainSize,
    lineGap,
    blockSize: BLOCK_SIZE,
    chains: true,
    stretches: true,
    lineStart: (first, index) => chainedStart(first, index) ?? index,

    breakLines({ start, end, limit, ending, first }, emit) {
      const ends: number[] = [];
      if (ending === 'join' && chainedStart(first, end) !== end) {
        // With no chain to follow, fill from the fixed end, so that the short line is the one far from the view.
        for (let at = end; at > start; at = fill(at, start)) ends.unshift(at);
      } else {
        for (let at = start; at < end;) ends.push((at = fill(at, limit)));
      }
      ends.forEach((lineEnd, n) => emit(lineEnd, lineOf(ends[n - 1] ?? start, lineEnd).naturalSize));
    },

    place({ start, end, size, naturalSize }) {
      const line = lineOf(start, end);
      return fill(start, end) === end && line.naturalSize === naturalSize ? line.boxesAt(size) : undefined;
    },

    forget(index) {
      checkpoints.length = Math.min(checkpoints.length, Math.floor(index / BLOCK_SIZE) + 1);
    },
  };
}
