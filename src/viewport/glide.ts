import type { Edit } from '../content/edit.js';
import type { Sections } from '../content/sections.js';
import type { Box } from '../layout/axes.js';
import { clamp } from '../layout/numbers.js';
import { prefersReducedMotion } from '../platform/dom.js';
import { secondsOf, springAt } from './spring.js';

/** The spring first reaches rest after this long. A tile stops there: swinging past would cover its neighbour. */
const GLIDE_SECONDS = 0.288;

/** Boxes by key: a tile's is its index, and the edge of a section has a negative one. */
export type Boxes = Map<number, Box>;

/** The key of the edge that lies before an item. It also turns that key back into the index. */
export const edgeKey = (index: number): number => -1 - index;

/** What one change of arrangement added to the tiles' way. Each runs out by itself, so a new one stalls none. */
interface Leg {
  startedAt: number;
  /** How far each box was left behind. */
  lags: Boxes;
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

const behind = (box: Box, key: number, legs: Leg[]): Box =>
  legs.reduce((sum, { lags, remaining }) => {
    const lag = lags.get(key);
    return lag ? combine(sum, lag, remaining) : sum;
  }, box);

/** An edge lasts while a section starts between the same two items, whatever has come or gone there. */
function edgeAfter(edit: Edit, index: number, sections: Sections): number | undefined {
  const next = edit.nearestKept(index, 1);
  const previous = index > 0 ? edit.nearestKept(index - 1, -1) : undefined;
  const start = next && sections.at(next.to).start;
  return start !== undefined && start > (previous?.to ?? -1) ? edgeKey(start) : undefined;
}

function carried(boxes: Boxes, edit: Edit, sections: Sections): Boxes {
  const moved: Boxes = new Map();
  // Where a whole section has gone, two edges meet, and the later one stays.
  for (const [key, box] of [...boxes].sort(([a], [b]) => b - a)) {
    const now = key < 0 ? edgeAfter(edit, edgeKey(key), sections) : edit.indexOf(key);
    const isGone = now === undefined || (key >= 0 && now < 0);
    if (!isGone) moved.set(now, box);
  }
  return moved;
}

/** Whether any of a box lies in a view of this length. Its `cross` counts from the start of the view. */
export const reachesView = ({ cross, crossSize }: Box, viewLength: number): boolean =>
  cross < viewLength && cross + crossSize > 0;

/** Eases each tile from where it was drawn to where it now belongs. `cross` counts from the start of the view. */
export class Glide {
  /** Where each box was last drawn. */
  drawn: Boxes = new Map();
  #legs: Leg[] = [];
  #restarts = false;

  get isMoving(): boolean {
    return this.#restarts || this.#legs.some(isRunning);
  }

  /** The places where the tiles belong are about to change. */
  restart(): void {
    this.#restarts = !prefersReducedMotion();
  }

  /** The sections are those of the new list. */
  apply(edit: Edit, sections: Sections): void {
    this.drawn = carried(this.drawn, edit, sections);
    for (const leg of this.#legs) leg.lags = carried(leg.lags, edit, sections);
  }

  stop(): void {
    this.#restarts = false;
    this.#legs = [];
    this.drawn = new Map();
  }

  /** The items that were last drawn in the view. They need their tiles until they have left it. */
  itemsInView(viewLength: number): number[] {
    const inView = [...this.drawn].filter(([key, box]) => key >= 0 && reachesView(box, viewLength));
    return inView.map(([index]) => index);
  }

  /** Begins a frame, and gives the function that says where a box is drawn in it: at `landing` itself, once it is there. */
  frame(): (key: number, landing: Box) => Box {
    const previous = this.drawn;
    const previousLegs = this.#legs;
    const drawn: Boxes = new Map();
    const legs = previousLegs
      .filter(isRunning)
      .map((leg) => ({ ...leg, remaining: clamp(springAt(1, 0, secondsOf(leg)), 0, 1) }));
    const newLags: Boxes | undefined = this.#restarts ? new Map() : undefined;
    if (newLags) legs.push({ startedAt: performance.now(), lags: newLags, remaining: 1 });
    this.drawn = drawn;
    this.#legs = legs;
    this.#restarts = false;

    return (key, landing) => {
      const before = previous.get(key);
      if (newLags && before) newLags.set(key, combine(before, behind(landing, key, previousLegs), -1));
      const shown = behind(landing, key, legs);
      drawn.set(key, shown);
      return shown;
    };
  }
}
