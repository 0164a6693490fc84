import { mainLinkIn, mediaIn, type Media } from '../content/markup.js';
import type { Rect } from '../layout/types.js';
import { CAPTURES, listen } from '../platform/dom.js';
import { seatFor, type Seat } from './child-seat.js';
import type { Fill, FillState, Frame } from './fill.js';
import { brokenPicture } from './picture.js';
import type { TileContext } from './tile-context.js';

/** The source that each picture was reported broken with, so that coming back into view does not say it again. */
const reported = new WeakMap<Media, string>();

/** How often its gallery had been told to try again when each picture last was. */
const retried = new WeakMap<Media, number>();

const isImage = (media?: Media): media is HTMLImageElement => media?.localName === 'img';

const sourceOf = (media: Media): string => media.currentSrc || media.getAttribute('src') || '';

/** One of the app's own elements. The browser loads its picture, and the tile follows how that goes. */
export class ChildFill implements Fill {
  readonly kind = 'child';
  readonly nodes: Node[];
  readonly content: Element;
  readonly slot?: HTMLSlotElement;
  readonly #frame: Frame;
  readonly #context: TileContext;
  readonly #seat: Seat;
  #rect?: Rect;
  #state?: FillState;
  /** A lazy picture is not loading until the browser finds it near enough, which it surely is once in view. */
  #isDeferred = false;

  constructor(frame: Frame, context: TileContext) {
    const child = frame.entry as Element;
    this.#frame = frame;
    this.#context = context;
    this.#seat = seatFor(child, context.element);
    this.content = child;
    this.slot = this.#seat.slot;
    this.nodes = this.slot ? [this.slot] : [];
    context.content.children.displays.watchShown(child);
    // These events do not bubble.
    listen(child, 'load error', (event) => this.#onPicture(event), frame.signal, CAPTURES);
    if (!this.slot) this.#standOverMember();
    this.#readState();
  }

  get state(): FillState | undefined {
    return this.#isDeferred && this.#state === 'loading' ? undefined : this.#state;
  }

  get coversTile(): boolean {
    return this.#state !== 'loading';
  }

  get media(): Media | undefined {
    return mediaIn(this.content);
  }

  get link(): HTMLElement | undefined {
    return mainLinkIn(this.content);
  }

  update(): void {
    this.#seat.take(!this.#frame.isMeasured);
  }

  place(rect: Rect): void {
    this.#rect = rect;
    this.#seat.place?.(rect, this.#state !== 'error');
  }

  load(): void {
    if (!this.#isDeferred || !this.#frame.isInView) return;
    this.#isDeferred = false;
    this.#frame.showFill();
  }

  retry(): void {
    const { media } = this;
    if (
      !media ||
      this.#state === 'loaded' ||
      !(this.#state === 'error' || (media as HTMLImageElement).complete)
    ) {
      return;
    }
    reported.delete(media);
    retried.set(media, this.#context.log.retries);
    const name = media.hasAttribute('src') ? 'src' : 'srcset';
    const source = media.getAttribute(name);
    if (source === null) return;
    // WebKit asks again only for a value that has changed.
    media.setAttribute(name, '');
    media.setAttribute(name, source);
  }

  release(): void {
    this.#context.content.children.displays.unwatch(this.content);
    this.#seat.leave();
  }

  /** A picture in a group is not inside its tile, so the tile lets the pointer through, and is told of it. */
  #standOverMember(): void {
    const { element, signal } = this.#frame;
    element.classList.add('see-through');
    listen(this.content, 'pointerenter', () => element.classList.add('hovered'), signal);
    listen(this.content, 'pointerleave', () => element.classList.remove('hovered'), signal);
    const takeFocus = (): void => {
      if (!this.content.matches(':focus-within')) element.focus({ preventScroll: true });
    };
    listen(this.content, 'mouseup', takeFocus, signal);
  }

  /** The picture may have loaded, or broken, long before it had a tile. */
  #readState(): void {
    const { media } = this;
    if (!isImage(media) || !(media.getAttribute('src') || media.srcset || media.currentSrc)) return;
    this.#state = media.complete && media.naturalWidth ? 'loaded' : 'loading';
    this.#isDeferred = media.loading === 'lazy' && !media.complete;
    if (this.#state === 'loaded' || !media.complete) return;
    // An SVG without a size looks like a broken image, but it decodes.
    const source = sourceOf(media);
    const settle = (state: FillState): void => {
      if (this.#state === 'loading' && media.complete && source === sourceOf(media)) {
        this.#setState(state, media);
      }
    };
    media.decode().then(
      () => settle('loaded'),
      // One that had no tile when the others were tried again gets its turn now.
      () => ((retried.get(media) ?? 0) < this.#context.log.retries ? this.retry() : settle('error')),
    );
  }

  #onPicture({ type, target }: Event): void {
    const { media } = this;
    if (target === media && sourceOf(media)) this.#setState(type === 'load' ? 'loaded' : 'error', media);
  }

  #setState(state: FillState, media: Media): void {
    const { index, fill } = this.#frame;
    if (fill !== this) return;
    const source = sourceOf(media);
    if (state === 'error' && reported.get(media) !== source) {
      reported.set(media, source);
      this.#context.report('image', brokenPicture(index, source), index);
    }
    this.#state = state;
    if (this.#rect) this.place(this.#rect);
    this.#frame.showFill();
  }
}
