import { windowOf } from '../platform/dom.js';

/** Galleries on one page push each other about, so they answer a resize together. */
const watches = new Set<SizeWatch>();

/** Updates a gallery, before the paint, when any of some boxes changes size. */
export class SizeWatch {
  readonly #boxes: HTMLElement[];
  readonly #update: () => void;
  readonly #observer: ResizeObserver;

  constructor(boxes: HTMLElement[], update: () => void) {
    this.#boxes = boxes;
    this.#update = update;
    this.#observer = new (windowOf(boxes[0]).ResizeObserver)(() => this.#onResize());
    watches.add(this);
    this.#observe();
  }

  disconnect(): void {
    watches.delete(this);
    this.#observer.disconnect();
  }

  get #sizes(): string {
    return this.#boxes
      .map((box) => `${box.clientWidth} ${box.clientHeight} ${box.getBoundingClientRect().height}`)
      .join();
  }

  #observe(): void {
    if (!watches.has(this)) return;
    // The gauge tells of the sticky offset through its padding; the rulers tell of a scrollbar.
    for (const box of this.#boxes) this.#observer.observe(box, { box: 'border-box' });
  }

  #onResize(): void {
    const before = this.#sizes;
    this.#update();
    if (this.#sizes === before) return;
    // A second round, since a gallery that has had its turn may be moved by one that follows.
    for (const watch of watches.size > 1 ? [...watches, ...watches] : []) watch.#update();
    // Observed boxes have changed inside the callback, which browsers report as a loop; so look away for a frame.
    for (const watch of watches) {
      watch.#observer.disconnect();
      requestAnimationFrame(() => watch.#observe());
    }
  }
}
