import { html, LitElement, type PropertyDeclarations, type ReactiveController } from 'lit';
import type { FlexGallery } from '../core/flex-gallery.js';
import { scrollAxes } from '../layout/axes.js';
import { clamp } from '../layout/numbers.js';
import { CANCELS, CAPTURES, listen, setAttributes, windowOf, type Point } from '../platform/dom.js';
import { canRun } from '../platform/support.js';
import type { GallerySection } from '../types.js';
import { Timer } from '../platform/timer.js';
import { Pointers } from './pointers.js';
import { labelsOf, markAt, marksOf, type Label, type Mark } from './rail.js';
import { styles } from './scrubber.styles.js';

/** After a scroll, the thumb waits this long for a finger. */
const LINGER_MS = 2000;
/** Page Up and Page Down move by this share of the list. */
const PAGE_SHARE = 0.1;

/**
 * A rail for crossing a whole `<flex-gallery>`, labelled with its sections' groups, or else their titles. It uses only the gallery's public API.
 *
 * @tagname flex-gallery-scrubber
 *
 * @csspart rail - What the labels and the thumb lie along.
 * @csspart label - The name of a group or a section, at its start.
 * @csspart thumb - The reader's place. For a finger it is a handle, which shows while the gallery scrolls.
 * @csspart title - The title of the section under the pointer, or at the thumb.
 *
 * @cssprop --flex-gallery-scrubber-color - The text of the labels and the title. By default it is inherited.
 * @cssprop --flex-gallery-scrubber-background - Behind that text. By default white, or near black behind light text.
 * @cssprop --flex-gallery-accent - The thumb.
 * @cssprop --flex-gallery-sticky-offset - How far below the top of the window the rail starts.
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
  #resizes?: ResizeObserver;
  #isGalleryHidden = false;
  #marks: Mark[] = [];
  #sections?: readonly GallerySection[];
  /** Found again when the marks or the rail change. */
  #labels?: Label[];
  #count = 0;
  #axes = { sideways: false, crossFlipped: false };
  #railLength = 0;
  /** The item that the gallery was last sent to. */
  #sent = -1;
  /** Runs while the thumb shows for a finger. */
  readonly #linger = new Timer();
  readonly #pointers = new Pointers(this, {
    indexAt: (point) => this.#indexAt(point),
    thumbIndex: () => this.#index,
    goTo: (index) => this.#goTo(index),
    onRelease: () => this.#showThumb(),
  });

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // In jsdom, a listener takes no signal but that of its own window.
    this.#connection = new (windowOf(this).AbortController)();
    const { signal } = this.#connection;
    this.#resizes = canRun() ? new ResizeObserver(() => this.#onResize()) : undefined;
    this.#resizes?.observe(this);
    listen(signal, 'abort', () => this.#resizes?.disconnect());
    // A morph takes away the attributes that the server has not sent.
    const morphs = new (windowOf(this).MutationObserver)(() => this.requestUpdate());
    morphs.observe(this, { attributeFilter: ['role'] });
    listen(signal, 'abort', () => morphs.disconnect());
    // The event bubbles, so this also finds a gallery that is added or defined later.
    const onRangeChange = ({ target }: Event): void => {
      if ((target as Element).id !== this.for) return;
      this.#showThumb();
      this.requestUpdate();
    };
    listen(this.getRootNode(), 'range-change', onRangeChange, signal);
    // A short scroll changes no range.
    const onScroll = ({ target }: Event): void => {
      if (target === this.ownerDocument || (target as Node).contains(this.#gallery ?? null)) {
        this.#showThumb();
      }
    };
    for (const root of [this.getRootNode(), this.ownerDocument]) {
      listen(root, 'scroll', onScroll, signal, CAPTURES);
    }
    listen(signal, 'abort', () => this.#linger.stop());
    this.#pointers.connect(signal);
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
    const count = Number(source?.count ?? items?.length ?? this.#countChildren()) || 0;
    if (sections !== this.#sections || count !== this.#count) {
      this.#marks = marksOf(sections ?? [], count);
      this.#labels = undefined;
    }
    this.#sections = sections;
    this.#count = count;
    const wasSideways = this.#axes.sideways;
    if (gallery) {
      this.#axes = scrollAxes({
        flexDirection: gallery.flexDirection,
        flexWrap: gallery.flexWrap,
        rtl: getComputedStyle(gallery).direction === 'rtl',
      });
    }
    if (this.#axes.sideways !== wasSideways) this.#labels = undefined;
    setAttributes(this, {
      role: 'slider',
      tabindex: this.getAttribute('tabindex') ?? 0,
      'aria-label': this.getAttribute('aria-label') ?? 'Position in the gallery',
      'aria-orientation': this.#axes.sideways ? 'horizontal' : 'vertical',
      'aria-disabled': !count || this.#isGalleryHidden ? 'true' : undefined,
      'aria-valuemin': 0,
      'aria-valuemax': Math.max(count - 1, 0),
      'aria-valuenow': this.#index,
      'aria-valuetext': this.#titleAt(this.#index) || undefined,
    });
  }

  /** @internal */
  protected override render(): unknown {
    const { sideways, crossFlipped } = this.#axes;
    const count = this.#count;
    const at = (share: number): string => `--_at:${(crossFlipped ? 1 - share : share) * 100}%`;
    const atItem = (index: number): string => at(clamp(index / Math.max(count - 1, 1), 0, 1));
    const { dragged, hovered, isTouch } = this.#pointers;
    const named = dragged ?? hovered ?? this.#index;
    const states = {
      sideways,
      reversed: crossFlipped,
      touch: isTouch,
      scrolling: this.#linger.isPending,
      dragged: dragged !== undefined,
      hovered: hovered !== undefined,
    };
    const classes = Object.entries(states).flatMap(([name, isOn]) => (isOn ? name : []));
    this.#labels ??= labelsOf(this.#marks, count, this.#railLength, sideways);
    // The style property, unlike the attribute, is allowed by a strict content security policy.
    const label = ({ start, place, title }: Label): unknown =>
      html`<span
        class="label"
        part="label"
        data-start=${start}
        .style=${at(place / count)}
        .textContent=${title}
      ></span>`;
    return html`<div class="track ${classes.join(' ')}" aria-hidden="true">
      <div class="rail" part="rail">
        <div class="thumb" part="thumb" .style=${atItem(this.#index)}></div>
        ${this.#labels.map(label)}
        <span class="title" part="title" .style=${atItem(named)} .textContent=${this.#titleAt(named)}></span>
      </div>
    </div>`;
  }

  /** @internal */
  protected override updated(): void {
    const length = this.#rail[this.#axes.sideways ? 'offsetWidth' : 'offsetHeight'];
    if (length === this.#railLength) return;
    this.#railLength = length;
    this.#labels = undefined;
    queueMicrotask(() => this.requestUpdate());
  }

  get #rail(): HTMLElement {
    return this.renderRoot.querySelector('.rail') as HTMLElement;
  }

  /** The first item in view. Where sections share its line, the one that the gallery was sent to stands for it. */
  get #leadingIndex(): number {
    const { start = 0, end = 0 } = this.#gallery?.visibleRange ?? {};
    const sent = this.#sent;
    const isInFirstLine = start < sent && sent < end && sent < (this.#gallery?.getLines()[0]?.end ?? 0);
    return isInFirstLine ? sent : start;
  }

  /** The item at the thumb. Once the end is in view and the start is not, that is the last. */
  get #index(): number {
    const gallery = this.#gallery;
    const isAtEnd = gallery?.visibleRange.start && gallery.fullyVisibleRange.end === this.#count;
    return this.#pointers.dragged ?? (isAtEnd ? this.#count - 1 : this.#leadingIndex);
  }

  /** Only the gallery knows which children are items, and its tiles tell their total. */
  #countChildren(): number {
    const gallery = this.#gallery;
    const total = gallery?.getItemElement(gallery.visibleRange.start)?.getAttribute('aria-setsize');
    if (total) return Number(total);
    return gallery?.getItemRect(0) ? this.#count : 0;
  }

  #onResize(): void {
    this.#isGalleryHidden = !this.#gallery?.getClientRects().length;
    this.requestUpdate();
  }

  #titleAt(index: number): string {
    return this.#marks[markAt(this.#marks, Math.max(index, 0))]?.title ?? '';
  }

  #showThumb(): void {
    if (!this.#linger.isPending) this.requestUpdate();
    this.#linger.start(LINGER_MS, () => this.requestUpdate());
  }

  #follow(gallery: FlexGallery | undefined): void {
    if (gallery === this.#gallery) return;
    this.#gallery?.removeController(this.#follower);
    gallery?.addController(this.#follower);
    if (this.#gallery) this.#resizes?.unobserve(this.#gallery);
    if (gallery) this.#resizes?.observe(gallery);
    this.#gallery = gallery;
  }

  #goTo(index: number): number {
    const target = clamp(Math.floor(index), 0, this.#count - 1);
    this.#sent = target;
    void this.#gallery?.scrollToIndex(target);
    return target;
  }

  /** The place in the list that a point stands for. It may lie between two items, or past an end. */
  #indexAt({ clientX, clientY }: Point): number {
    const { sideways, crossFlipped } = this.#axes;
    const { x, y, width, height } = this.#rail.getBoundingClientRect();
    const share = sideways ? (clientX - x) / width : (clientY - y) / height;
    return (crossFlipped ? 1 - share : share) * this.#count;
  }

  #onKey(event: KeyboardEvent): void {
    const marks = this.#marks;
    const count = this.#count;
    const start = this.#leadingIndex;
    const { start: first = 0, end = 0 } = this.#gallery?.visibleRange ?? {};
    const forward = marks[markAt(marks, start) + 1]?.start ?? Math.max(end - 1, start + 1);
    const back = marks[markAt(marks, start - 1)]?.start ?? 2 * first - end;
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
