import { CANCELS, distance, followTouch, listen, type Point } from '../platform/dom.js';
import { Timer } from '../platform/timer.js';
import type { Selection } from './selection.js';

const LONG_PRESS_MS = 450;
/** A finger that moves further than this before the press is long is scrolling. */
const SLOP = 10;
/** Dragging within this distance of an edge scrolls, the faster the nearer. */
const EDGE = 72;
const TOP_SPEED = 1.2;

export interface DragHost {
  selection: Selection;
  indexOf(event: Event): number | undefined;
  indexAt(point: Point): number | undefined;
  /** How far a point is from the view's start, and from its end. */
  edgeDistances(point: Point): [number, number];
  scrollBy(pixels: number): void;
}

/** On a touch screen: a long press selects an item, and dragging on selects a range. */
export class DragSelect {
  readonly #host: DragHost;
  readonly #press = new Timer();
  #touch?: AbortController;
  /** Where the finger is, once the press has been long. */
  #finger?: Point;

  constructor(host: DragHost) {
    this.#host = host;
  }

  connect(host: Element, signal: AbortSignal): void {
    listen(host, 'touchstart', (event: TouchEvent) => this.#onTouch(event), signal);
    // Browsers decide when a touch starts whether script may keep it from scrolling, so this cannot be added later.
    listen(host, 'touchmove', () => undefined, signal, CANCELS);
    listen(host, 'contextmenu dragstart', (event) => this.#touch && event.preventDefault(), signal, CANCELS);
    listen(signal, 'abort', () => this.#stop());
  }

  #stop(): void {
    this.#press.stop();
    this.#touch?.abort();
    this.#touch = this.#finger = undefined;
  }

  #onTouch(start: TouchEvent): void {
    this.#stop();
    const index = this.#host.indexOf(start);
    const [origin, second] = start.touches;
    if (index === undefined || second) return;
    const { signal } = (this.#touch = new AbortController());
    const onChange = (event: TouchEvent): void => {
      const [touch, other] = event.touches;
      // At the end, this also holds back the click, which would toggle the item again.
      if (this.#finger && event.cancelable) event.preventDefault();
      if (!touch || other || (!this.#finger && distance(touch, origin) > SLOP)) this.#stop();
      else if (this.#finger) this.#finger = touch;
    };
    followTouch(start, onChange, signal, CANCELS);
    this.#press.start(LONG_PRESS_MS, () => {
      this.#finger = origin;
      this.#host.selection.startAt(index);
      this.#track(origin, index, performance.now(), signal);
    });
  }

  #track(origin: Point | undefined, reached: number, since: number, signal: AbortSignal): void {
    requestAnimationFrame(() => {
      const finger = this.#finger;
      if (!finger || signal.aborted) return;
      const now = performance.now();
      const hasMoved = !origin || distance(finger, origin) > SLOP;
      const [before, after] = this.#host
        .edgeDistances(finger)
        .map((gap) => Math.min(Math.max(1 - gap / EDGE, 0), 1));
      if (hasMoved && before !== after) {
        this.#host.scrollBy((after - before) * TOP_SPEED * Math.min(now - since, 50));
      }
      const index = (hasMoved ? this.#host.indexAt(finger) : undefined) ?? reached;
      if (index !== reached) this.#host.selection.extendTo(index);
      this.#track(hasMoved ? undefined : origin, index, now, signal);
    });
  }
}
