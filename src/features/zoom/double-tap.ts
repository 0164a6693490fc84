import { distance, type Point } from '../../platform/dom.js';
import { Timer } from '../../platform/timer.js';

const DOUBLE_TAP_MS = 300;
const DOUBLE_TAP_REACH = 48;

/** Tells a double tap from a single one, by waiting. */
export class DoubleTap {
  readonly #timer = new Timer();
  #first?: Point & { onSingle(): void };

  /** True if this tap is the second of two. Otherwise `onSingle` is called once no second can come. */
  tap({ clientX, clientY }: Point, onSingle: () => void): boolean {
    const first = this.#timer.isPending ? this.#first : undefined;
    this.stop();
    if (first && distance(first, { clientX, clientY }) < DOUBLE_TAP_REACH) return true;
    first?.onSingle();
    this.#first = { clientX, clientY, onSingle };
    this.#timer.start(DOUBLE_TAP_MS, onSingle);
    return false;
  }

  stop(): void {
    this.#timer.stop();
  }
}
