import { CAPTURES, followTouch, listen, windowOf } from '../platform/dom.js';
import { Timer } from '../platform/timer.js';
import type { Motion } from './scroll-map.js';
import { SizeWatch } from './size-watch.js';
import type { ScrollGeometry, MeasuredParts } from './scroll-geometry.js';
import { Thumb } from './thumb.js';

/** Scrolling has ended when no scroll event has come for this long. */
const QUIET_MS = 150;
/** One slow frame must not count as the end of the page's own smooth scroll: settling would cut that short. */
const PASSING_QUIET_MS = 600;
/** How many boxes before each ancestor are watched for pushing the gallery along. */
const WATCHED_SIBLINGS = 4;
const THRESHOLDS = [0, 0.2, 0.4, 0.6, 0.8, 0.9, 0.99];

export interface WatchHost {
  /** With `page`, the ancestors and custom properties may have changed too. */
  update(cause: 'motion' | 'page'): void;
  /** Scrolling has come to rest. */
  onRest(): void;
}

/** Notices everything that moves the view over the gallery, and whether the reader is still doing it. */
export class ScrollWatch {
  readonly thumb: Thumb;
  readonly #host: WatchHost;
  readonly #geometry: ScrollGeometry;
  readonly #parts: MeasuredParts & { sentinel: HTMLElement };
  readonly #quiet = new Timer();
  #connection?: AbortController;
  #touches?: AbortController;
  /** A fling has no event of its own, so after a touch only silence ends the scroll. */
  #wasTouched = false;
  #hasEnded = false;
  #isPassing = false;
  #ancestors: Element[] = [];
  #resizes?: SizeWatch;
  #intersections?: IntersectionObserver;
  #sentinelPlace = '';

  constructor(host: WatchHost, geometry: ScrollGeometry, parts: MeasuredParts & { sentinel: HTMLElement }) {
    this.#host = host;
    this.#geometry = geometry;
    this.#parts = parts;
    this.thumb = new Thumb(geometry);
  }

  get motion(): Motion {
    if (this.#touches) return 'touching';
    if (!this.#quiet.isPending || this.#hasEnded) return 'idle';
    return this.#isPassing ? 'passing' : 'scrolling';
  }

  /** The page may be starting a smooth scroll to something else. */
  #notePassing(): void {
    this.#isPassing = true;
    this.noteScroll();
  }

  /** The view has scrolled. Nothing but the page's own smooth scroll makes long steps one after another. */
  noteScroll(isLongStep = false): void {
    if (isLongStep && this.motion === 'scrolling' && !this.thumb.isHeld) this.#isPassing = true;
    this.#hasEnded = false;
    this.#quiet.start(this.#isPassing ? PASSING_QUIET_MS : QUIET_MS, () => this.#rest());
  }

  /** Listens to the ancestors that the geometry last found. */
  follow(): void {
    const { ancestors } = this.#geometry.chain;
    if (
      ancestors.length === this.#ancestors.length &&
      ancestors.every((node, n) => node === this.#ancestors[n])
    ) {
      return;
    }
    this.disconnect();
    this.#ancestors = ancestors;
    const { signal } = (this.#connection = new AbortController());
    const view = windowOf(this.#parts.host);
    for (const target of [...ancestors, view]) {
      const isKnown = (): boolean =>
        target === view || this.#geometry.chain.clippers.some(({ element }) => element === target);
      listen(target, 'scroll', () => this.#host.update(isKnown() ? 'motion' : 'page'), signal);
      listen(target, 'scrollend', () => this.#onScrollEnd(), signal);
    }
    listen(view, 'hashchange', () => this.#notePassing(), signal);
    listen(view, 'wheel', () => (this.#isPassing = false), signal);
    listen(view, 'resize', () => this.#host.update('page'), signal);
    listen(view, 'touchstart', (event: TouchEvent) => this.#onTouch(event), signal, CAPTURES);
    this.thumb.connect(view, signal);
    this.#resizes = new SizeWatch(this.#boxesToWatch(), () => this.#host.update('page'));
    this.#intersections = new view.IntersectionObserver(
      () => this.#isAtRest && this.#host.update(this.#geometry.isRendered ? 'motion' : 'page'),
      {
        threshold: THRESHOLDS,
      },
    );
    this.#intersections.observe(this.#parts.sentinel);
  }

  /**
   * Lays the sentinel over the view at rest: if the page shifts without a scroll or a resize, its share in sight changes.
   * A jump redraws the view anyway, so moving the sentinel with it saves a frame later.
   */
  guard(hasJumped: boolean): void {
    if (!this.#isAtRest && !hasJumped) return;
    const { start, viewLength, length, axes } = this.#geometry;
    const size = Math.min(viewLength, length);
    const offset = Math.max(0, Math.min(start, length - size));
    const before = `${axes.crossFlipped ? length - offset - size : offset}px`;
    const after = `${axes.crossFlipped ? offset : length - offset - size}px`;
    const place = axes.sideways ? `0 ${after} 0 ${before}` : `${before} 0 ${after}`;
    if (place !== this.#sentinelPlace) this.#parts.sentinel.style.inset = this.#sentinelPlace = place;
  }

  disconnect(): void {
    this.#connection?.abort();
    this.#touches?.abort();
    this.#resizes?.disconnect();
    this.#intersections?.disconnect();
    this.#quiet.stop();
    this.#touches = this.#resizes = undefined;
    this.#ancestors = [];
  }

  get #isAtRest(): boolean {
    return !this.#touches && !this.#quiet.isPending;
  }

  /** The gallery's own measures, its ancestors, and the boxes that could push those along. */
  #boxesToWatch(): HTMLElement[] {
    const { widthRuler, heightRuler, gauge } = this.#parts;
    const boxes: Element[] = [widthRuler, heightRuler, gauge];
    for (const ancestor of this.#ancestors) {
      let box: Element | null = ancestor;
      for (let n = 0; box && n <= WATCHED_SIBLINGS; n++, box = box.previousElementSibling) boxes.push(box);
    }
    return boxes as HTMLElement[];
  }

  #onTouch(start: TouchEvent): void {
    const touches = (this.#touches ??= new AbortController());
    this.#wasTouched = true;
    const onChange = (event: TouchEvent): void => {
      if (event.type === 'touchmove' || event.touches?.length) return;
      touches.abort();
      this.#touches = undefined;
      this.noteScroll();
    };
    followTouch(start, onChange, touches.signal);
    listen(windowOf(this.#parts.host), 'touchend touchcancel', onChange, touches.signal, CAPTURES);
  }

  #onScrollEnd(): void {
    const wasPassing = this.#isPassing;
    this.#isPassing = false;
    if (wasPassing) this.noteScroll();
    this.#hasEnded = !this.#wasTouched;
  }

  #rest(): void {
    if (this.#touches) return;
    this.#isPassing = false;
    this.#wasTouched = false;
    this.#host.onRest();
  }
}
