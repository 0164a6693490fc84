import type { Content } from '../content/content.js';
import { successorOf, type Edit } from '../content/edit.js';
import { nameOf } from '../content/entry.js';
import { clamp } from '../layout/numbers.js';
import { farEdge, nearEdge } from '../layout/reach.js';
import type { GalleryPosition, ScrollToIndexOptions } from '../types.js';
import type { Anchor, Viewport } from './viewport.js';

const SMOOTH_MS = 450;
/** A smooth jump from further away skips to this many views from its target, so that little loads on the way. */
const SMOOTH_VIEWS = 2.5;
/** A longer key, such as a data URL, is not worth storing. */
const LONGEST_KEY = 2000;

export interface Jump {
  index: number;
  align: NonNullable<ScrollToIndexOptions['align']>;
  isSmooth?: boolean;
}

interface RunningJump extends Jump {
  done(): void;
  flight?: { anchor: Anchor; distance: number; startedAt: number };
}

export interface NavigatorHost {
  content: Content;
  viewport: Viewport;
  requestFrame(): void;
}

/** Turns `scrollToIndex` and `position` into anchors, waiting for the layout or the data if need be. */
export class Navigator {
  readonly #host: NavigatorHost;
  #jump?: RunningJump;
  #position?: GalleryPosition;
  #triedIndex?: number;
  /** The position's item is there, but too few follow it to fill the view, so a feed's next page is awaited. */
  #isShort = false;
  /** The position is from storage, and not one that the app has assigned. */
  #isSaved = false;

  constructor(host: NavigatorHost) {
    this.#host = host;
  }

  get position(): GalleryPosition {
    if (this.#position) return { ...this.#position };
    const { viewport, content } = this.#host;
    const anchor = viewport.leadingAnchor();
    const { index = 0, at = 0 } = anchor ?? {};
    const size = anchor && viewport.lines.boxOf(index)?.crossSize;
    const key = anchor && nameOf(content.at(index));
    return {
      version: 1,
      index,
      ...((typeof key === 'number' || (typeof key === 'string' && key.length < LONGEST_KEY)) && { key }),
      fraction: size ? clamp(-at / size, 0, 1) : 0,
      offset: Math.max(at, 0),
    };
  }

  get isSteering(): boolean {
    return !!(this.#jump ?? this.#position);
  }

  /** Whether a position from storage is still waiting for its items. */
  get isRestoring(): boolean {
    return !!this.#position && this.#isSaved;
  }

  /** Without a position, opens at the start. */
  restore(position: GalleryPosition | undefined, isSaved = false): void {
    this.cancel();
    this.#isSaved = isSaved;
    if (position && (position.index || position.fraction || position.key !== undefined)) {
      this.#position = position;
    } else this.#host.viewport.rewind();
  }

  jump({ index, align, isSmooth }: Jump, done: () => void): void {
    this.cancel();
    this.#jump = { index, align, isSmooth, done };
  }

  /** The reader has scrolled: that ends whatever was under way. */
  onScroll(): void {
    if (this.#jump?.flight || this.#triedIndex !== undefined) this.cancel();
  }

  apply(edit: Edit): void {
    const jump = this.#jump;
    if (edit.isAnotherList && this.#isShort) return this.cancel();
    // A position that is still waiting is looked for in the new list.
    if (edit.isAnotherList && this.#triedIndex !== undefined) this.#triedIndex = NaN;
    if (!jump?.flight) return;
    if (edit.isAnotherList) return this.cancel();
    jump.index = successorOf(edit, jump.index);
    jump.flight.anchor.index = jump.index;
  }

  /** A jump may still be made when the gallery is back, but its caller does not wait for that. */
  disconnect(): void {
    this.#jump?.done();
  }

  cancel(): void {
    this.#jump?.done();
    this.#jump = undefined;
    this.#position = undefined;
    this.#triedIndex = undefined;
    this.#isShort = false;
  }

  /** Sets the anchor for this update. `canGrow` says that a feed may yet bring a position that is past the end. */
  steer(canGrow: boolean): void {
    if (!this.#host.content.count) return;
    if (this.#position) this.#steerToPosition(this.#position, canGrow);
    if (this.#jump) this.#steerToIndex(this.#jump);
  }

  /** Ends an update. A jump into an empty list waits for items, but does not keep its caller waiting. */
  finish(): void {
    const jump = this.#jump;
    const hasItems = this.#host.content.count > 0;
    if (jump?.flight) return this.#host.requestFrame();
    if (hasItems) this.#jump = undefined;
    jump?.done();
  }

  #steerToPosition({ index, key, fraction, offset }: GalleryPosition, canGrow: boolean): void {
    const { content, viewport } = this.#host;
    const found = key === undefined ? -1 : content.find(key, index);
    const isThere =
      found >= 0 || (index < content.count && (key === undefined || content.at(index) !== undefined));
    const target = found >= 0 ? found : index < content.count ? index : canGrow ? content.count - 1 : -1;
    if ((target !== this.#triedIndex || this.#isShort) && target >= 0) {
      viewport.jumpTo({ index: target, fraction, at: offset });
    }
    this.#triedIndex = target;
    this.#isShort = isThere && canGrow && viewport.locate() + viewport.length > viewport.lines.size;
    if (isThere && !this.#isShort) this.cancel();
  }

  #steerToIndex(jump: RunningJump): void {
    const { viewport, content } = this.#host;
    const { lines, length } = viewport;
    const index = clamp(jump.index, 0, content.count - 1);
    if (!jump.flight) {
      const inset = content.sections.at(index).section ? lines.plan.headerSize : 0;
      const start = viewport.locate();
      const line = lines.peek(index);
      const top = (line ? nearEdge(line) : lines.offsetOf(index)) - start;
      const size = line ? farEdge(line) - nearEdge(line) : 0;
      let { align } = jump;
      if (align === 'nearest') {
        if (line && top > inset - 1 && top + size < length + 1 && viewport.visible.end) return;
        align = top < inset || size > length - inset ? 'start' : 'end';
      }
      const share = { start: 0, center: 0.5, end: 1 }[align];
      const anchor = { index, fraction: share, share, at: inset * (1 - share) };
      if (!jump.isSmooth) return viewport.jumpTo(anchor);
      const reach = SMOOTH_VIEWS * length;
      const distance = clamp(top + share * (size - length) - anchor.at, -reach, reach);
      jump.flight = { anchor, distance, startedAt: performance.now() };
    }
    const { anchor, distance, startedAt } = jump.flight;
    const left = Math.max(1 - (performance.now() - startedAt) / SMOOTH_MS, 0);
    viewport.jumpTo({ ...anchor, at: anchor.at + distance * left ** 3 });
    if (!left) jump.flight = undefined;
    jump.isSmooth = false;
  }
}
