import { CAPTURES, listen } from '../platform/dom.js';
import type { ScrollGeometry } from './scroll-geometry.js';

/** In a long list, a press this near to where the thumb should be is on it, whatever the scrollbar looks like. */
const THUMB_REACH = 64;
const SCROLLBAR_WIDTH = 20;

/** Whether the reader is holding a scrollbar's thumb. No event says so, but the place of the press does. */
export class Thumb {
  readonly #geometry: ScrollGeometry;
  #hold?: AbortController;

  constructor(geometry: ScrollGeometry) {
    this.#geometry = geometry;
  }

  get isHeld(): boolean {
    return !!this.#hold;
  }

  connect(view: Window, signal: AbortSignal): void {
    listen(view, 'mousedown', (event: MouseEvent) => this.#onPress(event, view), signal, CAPTURES);
    listen(signal, 'abort', () => this.#release());
  }

  #onPress(event: MouseEvent, view: Window): void {
    const geometry = this.#geometry;
    const { chain, start, length, viewLength, stickyOffset } = geometry;
    this.#release();
    // Such a press goes to the scroller itself; but on WebKit's overlay scrollbar of the window, to what is under it.
    const isOnScrollbar =
      chain.ancestors.includes(event.composedPath()[0] as HTMLElement) ||
      Math.min(view.innerWidth - event.clientX, view.innerHeight - event.clientY) < SCROLLBAR_WIDTH;
    const miss = isOnScrollbar ? geometry.fromClient(event)[1] - (viewLength * start) / length : NaN;
    if (!(Math.abs(miss) < THUMB_REACH + stickyOffset)) return;
    const { signal } = (this.#hold = new AbortController());
    // WebKit tells of no release there, so any later input without a button ends the hold too.
    const onInput = ({ buttons }: MouseEvent): unknown => buttons || this.#release();
    listen(view, 'mouseup mousemove wheel keydown touchstart', onInput, signal, CAPTURES);
  }

  #release(): void {
    this.#hold?.abort();
    this.#hold = undefined;
  }
}
