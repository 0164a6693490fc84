import { CAPTURES, distance, listen, windowOf, type Point } from '../platform/dom.js';

/** A press that strays less than this far stays on what it has pressed. */
const SLOP = 4;

export interface Rail {
  indexAt(point: Point): number;
  thumbIndex(): number;
  /** Sends the gallery to the nearest item that there is, and gives that. */
  goTo(index: number): number;
  onRelease(): void;
}

interface Press {
  pointerId: number;
  /** Where it began, until it has strayed from there. */
  origin?: Point;
  /** How many items the thumb is past the finger that has taken hold of it. */
  lead: number;
}

type Scrubber = HTMLElement & { requestUpdate(): void };

const targetOf = (event: Event): HTMLElement => event.composedPath()[0] as HTMLElement;

/** A mouse or a pen can point anywhere on the rail. A finger can only drag the thumb, since photos lie under the rest. */
export class Pointers {
  /** Whether the reader has last used a finger. */
  isTouch = false;
  /** The item at the thumb while it is dragged. */
  dragged?: number;
  /** The place in the list that is under the mouse. */
  hovered?: number;
  readonly #element: Scrubber;
  readonly #rail: Rail;
  #press?: Press;

  constructor(element: Scrubber, rail: Rail) {
    this.#element = element;
    this.#rail = rail;
  }

  connect(signal: AbortSignal): void {
    const element = this.#element;
    const on = (types: string, handle: (event: PointerEvent) => void): void => {
      const listener = (event: PointerEvent): void => {
        handle(event);
        element.requestUpdate();
      };
      listen(element, types, listener, signal);
    };
    this.isTouch = !!windowOf(element).matchMedia?.('(pointer: coarse)').matches;
    // A device may have both, so every pointer in the page tells which is in use.
    const noteKind = (event: PointerEvent): void => this.#noteKind(event);
    listen(element.ownerDocument, 'pointerdown pointermove', noteKind, signal, CAPTURES);
    on('pointerdown', (event) => this.#onDown(event));
    on('pointermove', (event) => this.#onMove(event));
    on('pointerleave', () => (this.hovered = undefined));
    on('pointerup pointercancel lostpointercapture', (event) => this.#onEnd(event));
    listen(signal, 'abort', () => this.#release());
  }

  #noteKind({ pointerType }: PointerEvent): void {
    const isTouch = pointerType === 'touch';
    if (isTouch === this.isTouch || this.#press) return;
    this.isTouch = isTouch;
    this.hovered = undefined;
    this.#element.requestUpdate();
  }

  /** A label stands for its own start, wherever on it the pointer is. */
  #indexUnder(event: PointerEvent): number {
    return Number(targetOf(event).dataset.start ?? this.#rail.indexAt(event));
  }

  #onDown(event: PointerEvent): void {
    const { button, pointerId, clientX, clientY } = event;
    const target = targetOf(event);
    if (button || this.#press) return;
    // The first touch after a mouse still meets the rail. Its tap belongs to the photo beneath.
    if (this.isTouch && !target.matches('.thumb')) return target.releasePointerCapture(pointerId);
    this.dragged = this.isTouch ? this.#rail.thumbIndex() : this.#rail.goTo(this.#indexUnder(event));
    const lead = this.isTouch ? this.dragged - this.#rail.indexAt(event) : 0;
    this.#press = { pointerId, origin: { clientX, clientY }, lead };
    this.#element.setPointerCapture(pointerId);
  }

  #onMove(event: PointerEvent): void {
    const press = this.#press;
    if (!press && !this.isTouch) this.hovered = this.#indexUnder(event);
    if (event.pointerId !== press?.pointerId) return;
    if (press.origin && distance(press.origin, event) < SLOP) return;
    press.origin = undefined;
    this.hovered = undefined;
    this.dragged = this.#rail.goTo(this.#rail.indexAt(event) + press.lead);
  }

  #onEnd(event: PointerEvent): void {
    // The thumb loses a finger's capture when the scrubber takes it.
    const isHandOver = event.type === 'lostpointercapture' && targetOf(event) !== this.#element;
    if (isHandOver || event.pointerId !== this.#press?.pointerId) return;
    this.#release();
    this.#rail.onRelease();
  }

  #release(): void {
    this.#press = undefined;
    this.dragged = undefined;
  }
}
