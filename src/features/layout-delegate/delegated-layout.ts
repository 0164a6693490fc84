import { frameOf, type Box } from '../../layout/axes.js';
import type { BrokenLine, EmitLine, Layout, Shapes } from '../../layout/contract.js';
import { mapRange } from '../../layout/numbers.js';
import type { Options } from '../../layout/options.js';
import { emitStretch } from '../../layout/reach.js';
import { alongRow } from '../../layout/row-breaks.js';
import type { GalleryItem, Range, Rect } from '../../layout/types.js';
import type { LayoutBlock, LayoutDelegateOptions } from '../../types.js';

const BLOCK_SIZE = 2520;

export interface Delegate {
  itemAt(index: number): GalleryItem | undefined;
  /** Gives nothing if the app's function fails. */
  ask(block: LayoutBlock, options: LayoutDelegateOptions): Rect[] | undefined;
}

/** One question to the app's function, and its answer. */
export interface Call {
  block: LayoutBlock;
  rects: Rect[];
}

/** A box remembers where it came from, since an edit may have cut its block or moved its item since. */
export interface DelegatedBox extends Box {
  call: Call;
  position: number;
}

export interface DelegatedLayout extends Layout {
  readonly delegateOptions: LayoutDelegateOptions;
}

export const boxesOf = (line: BrokenLine): DelegatedBox[] => line.reach?.boxes as DelegatedBox[];

/** Stacks blocks of the app's rectangles. Sideways, the app works with the two axes exchanged. */
export function delegatedLayout(options: Options, shapes: Shapes, delegate: Delegate): DelegatedLayout {
  const { axes, mainSize, itemGap, lineGap } = frameOf(options);
  const delegateOptions = { width: mainSize, rowHeight: options.targetRowHeight, gap: itemGap };
  const ratioAt = (index: number): number => alongRow(shapes.ratioAt(index), axes.sideways);
  // After a failure, these hold the place until the gallery has fallen back, later in the same update.
  const placeholderAt = (n: number): Rect => ({ x: 0, y: n * mainSize, width: mainSize, height: mainSize });

  function emitBlock({ start, end }: Range, isLast: boolean, emit: EmitLine): void {
    const block = {
      items: mapRange(start, end, delegate.itemAt),
      aspectRatios: mapRange(start, end, ratioAt),
      start,
      isLast,
    };
    const rects = delegate.ask(block, delegateOptions) ?? mapRange(0, end - start, placeholderAt);
    const call = { block, rects };
    const boxes = rects.map(({ x, y, width, height }, position) => ({
      main: x,
      cross: y,
      mainSize: width,
      crossSize: height,
      call,
      position,
    }));
    const top = rects.reduce((highest, { y }) => Math.min(highest, y), 0);
    emitStretch(
      { start, boxes, top, floor: top, tied: { start: start + 1, end }, formsRows: true },
      lineGap,
      emit,
    );
  }

  return {
    axes,
    mainSize,
    lineGap,
    delegateOptions,
    blockSize: BLOCK_SIZE,
    lineStart: (first, index) => index - ((index - first) % BLOCK_SIZE),
    breakLines({ start, end, limit, ending }, emit) {
      for (let next = start; next < end; next += BLOCK_SIZE) {
        const blockEnd = Math.min(next + BLOCK_SIZE, limit);
        emitBlock({ start: next, end: blockEnd }, blockEnd === limit && ending !== 'join', emit);
      }
    },
    place(line) {
      const boxes = boxesOf(line);
      const hasSameShape = ({ call, position }: DelegatedBox, n: number): boolean =>
        Math.abs(call.block.aspectRatios[position] / ratioAt(line.start + n) - 1) < 1e-4;
      return boxes.every(hasSameShape) ? boxes : undefined;
    },
  };
}
