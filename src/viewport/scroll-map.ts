import type { ScrollGeometry } from './scroll-geometry.js';

/** Every engine scrolls this far to the pixel, at any pixel ratio. */
export const MAX_EXTENT = 2_000_000;
/** This close to either end, the scrollbar maps one to one. */
const END_ZONE = 50_000;

/** Maps an offset in one extent to another: one to one near the ends, in proportion between. */
function mapOffset(offset: number, from: number, to: number): number {
  const zone = Math.min(END_ZONE, from / 3, to / 3);
  if (offset <= zone) return offset;
  if (offset >= from - zone) return offset + to - from;
  return zone + ((offset - zone) * (to - 2 * zone)) / (from - 2 * zone);
}

/**
 * Whether the scroll offset may be written: not under a finger, and in a fling only to pass a false end. While the
 * page is `passing` on a smooth scroll of its own, the canvas keeps its length too, or the page would miss its target.
 */
export type Motion = 'idle' | 'scrolling' | 'touching' | 'passing' | 'jumping';

/** Relates content offsets to the canvas, which is shorter past the cap, and is left alone while the reader scrolls. */
export class ScrollMap {
  /** A content offset less its place on the canvas. */
  shift = 0;
  /** Keeps a scrollbar in place whose going would bring it back. */
  minLength = 0;
  readonly #geometry: ScrollGeometry;

  constructor(geometry: ScrollGeometry) {
    this.#geometry = geometry;
  }

  /** The content offset at which the view starts. */
  get start(): number {
    return this.#geometry.start + this.shift;
  }

  /** Takes the scroll offset as a share of the content: the reader dragged the scrollbar. */
  followJump(size: number): void {
    const { start, length } = this.#geometry;
    this.shift = mapOffset(start, length, Math.max(size, this.minLength)) - start;
  }

  /** Brings the view to a content offset, or as near as the ends allow. */
  moveTo(wanted: number, size: number, mainSize: number, motion: Motion): void {
    const geometry = this.#geometry;
    const extent = Math.max(size, this.minLength);
    if (motion !== 'idle' && motion !== 'jumping') {
      const isAtFalseEnd = this.#absorb(wanted, extent, mainSize, motion !== 'passing');
      if (motion !== 'scrolling' || !isAtFalseEnd) return;
    }
    const length = Math.min(extent, MAX_EXTENT);
    const target = mapOffset(wanted, extent, length);
    geometry.resize(length, mainSize);
    if (Math.abs(target - geometry.start) >= 1 || motion === 'jumping') {
      geometry.scrollTo(target, motion === 'jumping');
    }
    // Scroll offsets are rounded, so the tiles make up the fraction; a larger miss is an end of the scroller.
    const miss = geometry.start - target;
    this.shift = wanted - target - (Math.abs(miss) < 1 && geometry.start > 0 ? miss : 0);
  }

  /** Moves the tiles and not the scroll offset. True if the canvas has run out before the content. */
  #absorb(wanted: number, size: number, mainSize: number, mayGrow: boolean): boolean {
    const geometry = this.#geometry;
    const needed =
      mayGrow && geometry.growsFreely
        ? Math.min(size - wanted + geometry.start, size > MAX_EXTENT ? 0 : Infinity)
        : 0;
    geometry.resize(Math.max(geometry.length, needed), mainSize);
    const { start, viewLength, length } = geometry;
    const latest = size - Math.min(start + viewLength, length);
    this.shift = Math.max(Math.min(wanted - start, latest), -Math.max(start, 0));
    return (
      (start < 1 && this.shift >= 1) || (start + viewLength > length - 1 && size - this.shift - length >= 1)
    );
  }
}
