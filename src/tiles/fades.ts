import { prefersReducedMotion } from '../platform/dom.js';
import { Timer } from '../platform/timer.js';

const FADE_MS = 200;
/** Chromium runs several frames on the main thread around each natural end, so a fade holds its last value until it is finished. */
const HELD_MS = 500;
const KEYFRAMES = { opacity: [0, 1, 1], offset: [0, FADE_MS / HELD_MS], easing: 'ease-out' };

/** Fades pictures in, and finishes those that arrived together in one frame. */
export class Fades {
  readonly #running = new Set<Animation>();
  readonly #timer = new Timer();

  /** False if the reader wants no motion. */
  start(image: Element, onEnd: () => void): boolean {
    if (prefersReducedMotion()) return false;
    const animation = image.animate(KEYFRAMES, HELD_MS);
    this.#running.add(animation);
    animation.onfinish = animation.oncancel = () => {
      this.#running.delete(animation);
      onEnd();
    };
    this.#timer.start(FADE_MS, () => this.#running.forEach((running) => running.finish()));
    return true;
  }
}
