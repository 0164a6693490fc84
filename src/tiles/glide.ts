import type { Box } from '../layout/axes.js';
import { clamp } from '../layout/numbers.js';
import { prefersReducedMotion } from '../platform/dom.js';
import { springAt } from '../platform/spring.js';
import type { Viewport } from '../viewport/viewport.js';

/** The spring first reaches rest after this long. A tile stops there: swinging past would cover its neighbour. */
const GLIDE_SECONDS = 0.288;

/** How a zoom in progress shows the lines that are laid out. */
export interface Pose {
  scale: number;
  /** The place along the main axis that scaling leaves where it is. */
  main: number;
}

const combine = (a: Box, b: Box, factor: number): Box => ({
  main: a.main + b.main * factor,
  cross: a.cross + b.cross * factor,
  mainSize: a.mainSize + b.mainSize * factor,
  crossSize: a.crossSize + b.crossSize * factor,
});

/** While zooming: scales the tiles about the anchor, and eases each from where it was to its new line. */
export class Glide {
  /** By index, where each tile was last drawn; `cross` counts from the start of the view. */
  drawn = new Map<number, Box>();
  #lags = new Map<number, Box>();
  #startedAt = -Infinity;
  #restarts = false;

  get isMoving(): boolean {
    return this.#restarts || this.#elapsed < GLIDE_SECONDS;
  }

  /** The lines, or the point that they scale about, are about to change. */
  restart(): void {
    this.#restarts = !prefersReducedMotion();
  }

  stop(): void {
    this.#restarts = false;
    this.#startedAt = -Infinity;
    this.#lags.clear();
  }

  /** Begins a frame, and gives the function that says where a tile is drawn in it. */
  frame({ scale, main }: Pose, viewport: Viewport): (index: number, box: Box) => Box {
    const { anchor, start, length, lines } = viewport;
    const origin = viewport.anchorOffset;
    // The anchor stays under the fingers unless that would pull an end of the scaled list into the view.
    const earliest = Math.min(length, lines.size - start) - (lines.size - origin) * scale;
    const latest = Math.max(-start, 0) + origin * scale;
    const at =
      anchor && viewport.isHeld && scale !== 1
        ? Math.min(Math.max(anchor.at, earliest), latest)
        : origin - start;
    const previous = this.drawn;
    const restarts = this.#restarts;
    const drawn = (this.drawn = new Map<number, Box>());
    if (restarts) {
      this.#restarts = false;
      this.#startedAt = performance.now();
      this.#lags = new Map();
    }
    const elapsed = this.#elapsed;
    const remaining = elapsed < GLIDE_SECONDS ? clamp(springAt(1, 0, elapsed), 0, 1) : 0;

    return (index, box) => {
      let shown: Box = {
        main: main + (box.main - main) * scale,
        cross: at + (box.cross - origin) * scale,
        mainSize: box.mainSize * scale,
        crossSize: box.crossSize * scale,
      };
      const before = restarts && previous.get(index);
      if (before) this.#lags.set(index, combine(before, shown, -1));
      const lag = this.#lags.get(index);
      if (lag) shown = combine(shown, lag, remaining);
      if (index === anchor?.index && Math.abs(at - anchor.at) < 1) {
        shown.cross = at - anchor.fraction * shown.crossSize;
      }
      drawn.set(index, shown);
      return { ...shown, cross: shown.cross + start };
    };
  }

  get #elapsed(): number {
    return (performance.now() - this.#startedAt) / 1000;
  }
}
