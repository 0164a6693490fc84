import { prefersReducedMotion } from '../platform/dom.js';
import { Timer } from '../platform/timer.js';

/** As in the style sheet, which then holds the last value: Chromium runs several frames around each natural end. */
const FADE_MS = 200;
/** While pictures keep arriving, a fade waits no longer than this for the others. */
const LONGEST_WAIT_MS = 600;

/** Times the fades of pictures, and ends those that arrived together in one frame. */
export class Fades {
  /** What to call at each one's end, and when it began. */
  readonly #running = new Map<() => void, number>();
  readonly #timer = new Timer();
  #latest = 0;

  /** False if the reader wants no motion. */
  start(onEnd: () => void): boolean {
    if (prefersReducedMotion()) return false;
    this.#running.set(onEnd, (this.#latest = performance.now()));
    if (!this.#timer.isPending) this.#timer.start(FADE_MS, this.#sweep);
    return true;
  }

  readonly #sweep = (): void => {
    const now = performance.now();
    const left = this.#latest + FADE_MS - now;
    for (const [onEnd, began] of this.#running) {
      if (left > 1 && now - began < LONGEST_WAIT_MS) break;
      this.#running.delete(onEnd);
      onEnd();
    }
    if (this.#running.size) this.#timer.start(left, this.#sweep);
  };
}
