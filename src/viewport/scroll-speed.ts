import type { Range } from '../layout/types.js';
import { Timer } from '../platform/timer.js';

/** A view that is replaced sooner than this was not looked at. */
const GLIMPSE_MS = 90;
/** A hidden page has no frames, so none is waited for longer than this. */
const LONGEST_FRAME_MS = 500;

/** How fast the reader is going through the list. */
export class ScrollSpeed {
  /** Whole views are passing unseen, so nothing is worth fetching. */
  isFlying = false;
  /** Lines are passing faster than they could fade in. */
  isHurried = false;
  readonly #flight = new Timer();
  readonly #onLanding: () => void;
  #visible: Range = { start: 0, end: 0 };
  #movedAt = -Infinity;
  #frame = 0;

  constructor(onLanding: () => void) {
    this.#onLanding = onLanding;
  }

  /** The reader has only just come here from afar, and may not stay. */
  get hasJustJumped(): boolean {
    return this.#flight.isPending;
  }

  /** `hasMoved` tells a scroll or a jump from a change of the lines themselves. */
  note(visible: Range, hasMoved: boolean): void {
    const before = this.#visible;
    const now = performance.now();
    this.#visible = visible;
    this.isHurried = false;
    if (!hasMoved || !before.end || (visible.start === before.start && visible.end === before.end)) return;
    this.isHurried = now - this.#movedAt < GLIMPSE_MS;
    this.#movedAt = now;
    if (visible.start < before.end && visible.end > before.start) return;
    this.isFlying = this.#flight.isPending;
    cancelAnimationFrame(this.#frame);
    this.#flight.start(GLIMPSE_MS, () => {
      // One slow frame can outlast a glimpse. Only the next one tells whether the reader has stopped.
      this.#frame = requestAnimationFrame(this.#land);
      this.#flight.start(LONGEST_FRAME_MS, this.#land);
    });
  }

  readonly #land = (): void => {
    const wasFlying = this.isFlying;
    this.#flight.stop();
    this.isFlying = false;
    if (wasFlying) this.#onLanding();
  };
}
