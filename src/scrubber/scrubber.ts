import { html, LitElement, type PropertyDeclarations, type ReactiveController } from 'lit';
import type { FlexGallery } from '../core/flex-gallery.js';
import { scrollAxes } from '../layout/axes.js';
import { clamp } from '../layout/numbers.js';
import { CANCELS, listen, setAttributes, windowOf } from '../platform/dom.js';
import { canRun } from '../platform/support.js';
import type { GallerySection } from '../types.js';
import { markAt, marksOf, spacedMarks, type Mark } from './rail.js';
import { styles } from './scrubber.styles.js';

/** The length of rail that a label keeps to itself: on an upright rail, and on a level one. */
const LABEL_ROOM = [44, 96];
/** Page Up and Page Down move by this share of the list. */
const PAGE_SHARE = 0.1;

/**
 * A rail for crossing a whole `<flex-gallery>`, labelled with its sections. It uses only the gallery's public API.
 *
 * @tagname flex-gallery-scrubber
 */
export class FlexGalleryScrubber extends LitElement {
  /** @internal */
  static override styles = styles;
  /** @internal */
  static override properties: PropertyDeclarations = { for: {} };

  /** The id of the gallery, in the same document or shadow root. @attr for */
  declare for: string | undefined;

  readonly #follower: ReactiveController = { hostUpdated: () => this.requestUpdate() };
  #connection?: AbortController;
  #gallery?: FlexGallery;
  #marks: Mark[] = [];
  #marked?: [sections: readonly GallerySection[] | undefined, count: number];
  #count = 0;
  #axes = { sideways: false, crossFlipped: false };
  #railLength = 0;
  /** The item at the thumb while it is dragged. */
  #dragged?: number;

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // In jsdom, a listener takes no signal but that of its own window.
    this.#connection = new (windowOf(this).AbortController)();
    const { signal } = this.#connection;
    const resizes = canRun() ? new ResizeObserver(() => this.requestUpdate()) : undefined;
    resizes?.observe(this);
    listen(signal, 'abort', () => resizes?.disconnect());
    // The event bubbles, so this also finds a gallery that is added or defined later.
    listen(
      this.getRootNode(),
      'range-change',
      ({ target }) => (target as Element).id === this.for && this.requestUpdate(),
      signal,
    );
    listen(
      this,
      'pointerdown pointermove lostpointercapture',
      (event: PointerEvent) => this.#onPointer(event),
      signal,
    );
    listen(this, 'keydown', (event: KeyboardEvent) => this.#onKey(event), signal, CANCELS);
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#follow(undefined);
  }

  /** @internal */
  protected override willUpdate(): void {
    const found = this.isConnected && (this.getRootNode() as Document).getElementById(this.for ?? '');
    const gallery = found && 'visibleRange' in found ? (found as FlexGallery) : undefined;
    this.#follow(gallery);
    const { source, items, sections } = gallery ?? {};
    // Only the gallery knows which children are items, and its tiles tell their total.
    const children = (): number | undefined =>
      Number(
        gallery?.getItemElement(gallery.visibleRange.start)?.getAttribute('aria-setsize') ?? this.#count,
      );
    const count = (this.#count = Number(source?.count ?? items?.length ?? children()) || 0);
    if (sections !== this.#marked?.[0] || count !== this.#marked?.[1]) {
      this.#marks = marksOf(sections ?? [], count);
    }
    this.#marked = [sections, count];
    if (gallery) {
      this.#axes = scrollAxes({
        flexDirection: gallery.flexDirection,
        flexWrap: gallery.flexWrap,
        rtl: getComputedStyle(gallery).direction === 'rtl',
      });
    }
    setAttributes(this, {
      role: 'slider',
      tabindex: this.getAttribute('tabindex') ?? 0,
      'aria-label': this.getAttribute('aria-label') ?? 'Position in the gallery',
      'aria-orientation': this.#axes.sideways ? 'horizontal' : 'vertical',
      'aria-valuemin': 0,
      'aria-valuemax': Math.max(count - 1, 0),
      'aria-valuenow': this.#index,
      'aria-valuetext': this.#title || undefined,
    });
  }

  /** @internal */
  protected override render(): unknown {
    const { sideways, crossFlipped } = this.#axes;
    const count = this.#count;
    const at = (share: number): string => `--_at:${(crossFlipped ? 1 - share : share) * 100}%`;
    const labels = spacedMarks(this.#marks, (count * LABEL_ROOM[+sideways]) / this.#railLength, count);
    const classes = `rail ${sideways ? 'sideways' : ''} ${crossFlipped ? 'reversed' : ''} ${this.#dragged === undefined ? '' : 'dragged'}`;
    // The style property, unlike the attribute, is allowed by a strict content security policy.
    return html`<div class=${classes} aria-hidden="true">
      ${labels.map(({ start, title }) => html`<span class="label" .style=${at(start / count)}>${title}</span>`)}
      <div class="thumb" .style=${at(this.#index / Math.max(count - 1, 1))}>
        <span class="title" .textContent=${this.#title}></span>
      </div>
    </div>`;
  }

  /** @internal */
  protected override updated(): void {
    const length = this.#rail[this.#axes.sideways ? 'offsetWidth' : 'offsetHeight'];
    if (length !== this.#railLength) queueMicrotask(() => this.requestUpdate());
    this.#railLength = length;
  }

  get #rail(): HTMLElement {
    return this.renderRoot.querySelector('.rail') as HTMLElement;
  }

  /** The first item in view; once the end is in view and the start is not, the last. */
  get #index(): number {
    const { start = 0 } = this.#gallery?.visibleRange ?? {};
    return (
      this.#dragged ??
      (start && this.#gallery?.fullyVisibleRange.end === this.#count ? this.#count - 1 : start)
    );
  }

  get #title(): string {
    return this.#marks[markAt(this.#marks, this.#index)]?.title ?? '';
  }

  #follow(gallery: FlexGallery | undefined): void {
    if (gallery === this.#gallery) return;
    this.#gallery?.removeController(this.#follower);
    gallery?.addController(this.#follower);
    this.#gallery = gallery;
  }

  #goTo(index: number): number {
    const target = clamp(Math.floor(index), 0, this.#count - 1);
    void this.#gallery?.scrollToIndex(target);
    return target;
  }

  #onPointer({ type, button, pointerId, clientX, clientY }: PointerEvent): void {
    if (type === 'pointerdown' ? button : this.#dragged === undefined) return;
    if (type === 'pointerdown') this.setPointerCapture(pointerId);
    const { sideways, crossFlipped } = this.#axes;
    const { x, y, width, height } = this.#rail.getBoundingClientRect();
    const share = sideways ? (clientX - x) / width : (clientY - y) / height;
    this.#dragged =
      type === 'lostpointercapture'
        ? undefined
        : this.#goTo((crossFlipped ? 1 - share : share) * this.#count);
    this.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    const marks = this.#marks;
    const count = this.#count;
    const { start = 0, end = 0 } = this.#gallery?.visibleRange ?? {};
    const forward = marks[markAt(marks, start) + 1]?.start ?? Math.max(end - 1, start + 1);
    const back = marks[markAt(marks, start - 1)]?.start ?? 2 * start - end;
    const [before, after] = this.#axes.crossFlipped ? [forward, back] : [back, forward];
    const target = {
      ArrowUp: before,
      ArrowLeft: before,
      ArrowDown: after,
      ArrowRight: after,
      PageUp: Math.min(start - count * PAGE_SHARE, back),
      PageDown: Math.max(start + count * PAGE_SHARE, forward),
      Home: 0,
      End: count,
    }[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    this.#goTo(target);
  }
}
