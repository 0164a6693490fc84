import { Timer } from '../platform/timer.js';

/** A picture waits no longer than this for the others. */
const LONGEST_WAIT_MS = 50;

/** Puts pictures that arrive together in together, since each frame that shows a new one has to be styled and painted. */
export class Arrivals {
  readonly #expected = new Set<object>();
  readonly #waiting: (() => void)[] = [];
  readonly #timer = new Timer();

  expect(picture: object): void {
    this.#expected.add(picture);
  }

  forget(picture: object): void {
    this.#expected.delete(picture);
  }

  /** Calls `show` once no other picture is expected, or has been waited for long enough. */
  add(picture: object, show: () => void): void {
    this.#expected.delete(picture);
    this.#waiting.push(show);
    if (!this.#expected.size) this.#flush();
    else if (!this.#timer.isPending) this.#timer.start(LONGEST_WAIT_MS, () => this.#flush());
  }

  #flush(): void {
    this.#timer.stop();
    for (const show of this.#waiting.splice(0)) show();
  }
}
