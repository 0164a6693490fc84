import type { FeatureHost } from '../../core/feature.js';
import { clamp } from '../../layout/numbers.js';
import { CANCELS, distance, followTouch, listen, type Point } from '../../platform/dom.js';
import { Timer } from '../../platform/timer.js';
import { boxesInView, nearestItem } from '../../tiles/nearest-item.js';
import type { Selection } from './selection.js';

const LONG_PRESS_MS = 450;
/** A finger that moves further than this before the press is long is scrolling. */
const SLOP = 10;
/** Dragging within this distance of an edge scrolls, the faster the nearer. */
const EDGE = 72;
const TOP_SPEED = 1.2;

type DragHost = Pick<FeatureHost, 'geometry' | 'viewport' | 'painter'>;

/** On a touch screen: a long press selects an item, and dragging on selects a range. */
export class DragSelect {
  readonly #host: DragHost;
  readonly #selection: Selection;
  readonly #press = new Timer();
  #touch?: AbortController;
  /** Where the finger is, once the press has been long. */
  #finger?: Point;

  constructor(host: DragHost, selection: Selection) {
    this.#host = host;
    this.#selection = selection;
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
    this.#touch = undefined;
    this.#finger = undefined;
  }

  #onTouch(start: TouchEvent): void {
    this.#stop();
    const index = this.#host.painter.tileOf(start)?.index;
    const [origin, second] = start.touches;
    if (index === undefined || second) return;
    this.#touch = new AbortController();
    const { signal } = this.#touch;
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
      this.#selection.startAt(index);
      this.#track(origin, index, performance.now(), signal);
    });
  }

  #track(origin: Point | undefined, reached: number, since: number, signal: AbortSignal): void {
    requestAnimationFrame(() => {
      const finger = this.#finger;
      if (!finger || signal.aborted) return;
      const now = performance.now();
      const hasMoved = !origin || distance(finger, origin) > SLOP;
      if (hasMoved) this.#scrollAtEdge(finger, Math.min(now - since, 50));
      const index = (hasMoved ? this.#itemAt(finger) : undefined) ?? reached;
      if (index !== reached) this.#selection.extendTo(index);
      this.#track(hasMoved ? undefined : origin, index, now, signal);
    });
  }

  #scrollAtEdge(finger: Point, ms: number): void {
    const { geometry, viewport } = this.#host;
    const [, cross] = geometry.fromClient(finger);
    const pullOf = (gap: number): number => clamp(1 - gap / EDGE, 0, 1);
    const pull = pullOf(viewport.length - cross) - pullOf(cross);
    if (!pull) return;
    geometry.locate();
    geometry.scrollTo(geometry.start + pull * TOP_SPEED * ms, false);
  }

  #itemAt(finger: Point): number | undefined {
    const { geometry, viewport, painter } = this.#host;
    return nearestItem(boxesInView(painter.tiles, viewport.start), geometry.fromClient(finger))?.[0];
  }
}
