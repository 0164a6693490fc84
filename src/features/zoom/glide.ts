import type { Edit } from '../../content/edit.js';
import type { Box } from '../../layout/axes.js';
import { clamp } from '../../layout/numbers.js';
import { prefersReducedMotion } from '../../platform/dom.js';
import { secondsOf, springAt } from './spring.js';
import type { Viewport } from '../../viewport/viewport.js';

/** The spring first reaches rest after this long. A tile stops there: swinging past would cover its neighbour. */
const GLIDE_SECONDS = 0.288;

/** How a zoom in progress shows the lines that are laid out. */
export interface Pose {
  scale: number;
  /** The place along the main axis that scaling leaves where it is. */
  main: number;
}

/** Where a zoom draws a tile. While it glides to a place in the view, `landing` is that place. */
export interface Posed extends Box {
  landing?: Box;
  /** The zoom holds this tile, so the others pass beneath it. */
  isFocal: boolean;
}

/** What one change of arrangement added to the tiles' way. Each runs out by itself, so a new one stalls none. */
interface Leg {
  startedAt: number;
  /** By index, how far a tile was left behind. */
  lags: Map<number, Box>;
  /** The share of that which was left when the tiles were last drawn. */
  remaining: number;
}

const isRunning = (leg: Leg): boolean => secondsOf(leg) < GLIDE_SECONDS;

const combine = (a: Box, b: Box, factor: number): Box => ({
  main: a.main + b.main * factor,
  cross: a.cross + b.cross * factor,
  mainSize: a.mainSize + b.mainSize * factor,
  crossSize: a.crossSize + b.crossSize * factor,
});

const behind = (box: Box, index: number, legs: Leg[]): Box =>
  legs.reduce((sum, { lags, remaining }) => {
    const lag = lags.get(index);
    return lag ? combine(sum, lag, remaining) : sum;
  }, box);

/** Negative keys are the edges of sections: −1 less the index of the item that follows the edge. */
function carried(boxes: Map<number, Box>, edit: Edit): Map<number, Box> {
  const moved = new Map<number, Box>();
  for (const [key, box] of boxes) {
    const index = edit.indexOf(key < 0 ? -1 - key : key);
    if (index >= 0) moved.set(key < 0 ? -1 - index : index, box);
  }
  return moved;
}

/** While zooming: scales the tiles about the anchor, and eases each from where it was to its new line. */
export class Glide {
  /** By index, where each tile was last drawn; `cross` counts from the start of the view. */
  drawn = new Map<number, Box>();
  /** The furthest that those tiles, or the places where they will land, reach along `cross`. */
  reach = 0;
  #legs: Leg[] = [];
  #restarts = false;

  get isMoving(): boolean {
    return this.#restarts || this.#legs.some(isRunning);
  }

  /** The lines, or the point that they scale about, are about to change. */
  restart(): void {
    this.#restarts = !prefersReducedMotion();
  }

  apply(edit: Edit): void {
    this.drawn = carried(this.drawn, edit);
    for (const leg of this.#legs) leg.lags = carried(leg.lags, edit);
  }

  stop(): void {
    this.#restarts = false;
    this.#legs = [];
    this.drawn = new Map();
  }

  /** Begins a frame, and gives the function that says where a tile is drawn in it. */
  frame({ scale, main }: Pose, viewport: Viewport): (index: number, box: Box) => Posed {
    const { anchor, start, length, lines } = viewport;
    const origin = viewport.anchorOffset;
    // The anchor stays under the fingers unless that would pull an end of the scaled list into the view.
    const earliest = Math.min(length, lines.size - start) - (lines.size - origin) * scale;
    const latest = Math.max(-start, 0) + origin * scale;
    const at =
      anchor && viewport.isGripped && scale !== 1
        ? Math.min(Math.max(anchor.at, earliest), latest)
        : origin - start;
    const previous = this.drawn;
    const previousLegs = this.#legs;
    const drawn = new Map<number, Box>();
    const legs = previousLegs
      .filter(isRunning)
      .map((leg) => ({ ...leg, remaining: clamp(springAt(1, 0, secondsOf(leg)), 0, 1) }));
    this.drawn = drawn;
    this.#legs = legs;
    const newLags = this.#restarts && new Map<number, Box>();
    if (newLags) legs.push({ startedAt: performance.now(), lags: newLags, remaining: 1 });
    this.#restarts = false;
    this.reach = 0;

    return (index, box) => {
      const landing: Box = {
        main: main + (box.main - main) * scale,
        cross: at + (box.cross - origin) * scale,
        mainSize: box.mainSize * scale,
        crossSize: box.crossSize * scale,
      };
      const before = previous.get(index);
      if (newLags && before) newLags.set(index, combine(before, behind(landing, index, previousLegs), -1));
      const shown = behind(landing, index, legs);
      const isFocal = index === anchor?.index;
      if (isFocal && Math.abs(at - anchor.at) < 1) {
        shown.cross = at - anchor.fraction * shown.crossSize;
      }
      drawn.set(index, shown);
      this.reach = Math.max(this.reach, shown.cross + shown.crossSize, landing.cross + landing.crossSize);
      const isLanding = shown !== landing && landing.cross < length && landing.cross + landing.crossSize > 0;
      return {
        ...shown,
        cross: shown.cross + start,
        isFocal,
        landing: isLanding ? { ...landing, cross: landing.cross + start } : undefined,
      };
    };
  }
}
