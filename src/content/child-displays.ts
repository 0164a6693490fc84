import { create, windowOf } from '../platform/dom.js';
import { Shelf } from './shelf.js';

/** Observing a box costs the browser a little in every frame, so only this many hidden children are watched. */
const WATCHED_HIDDEN = 500;
/** A call takes only so many arguments. */
const BATCH = 10_000;
/** The class of a slot that gives a box to a child with `display: contents`. */
const BOXED = 'boxed';

const RATIO = '--aspect-ratio';

const displays = new WeakMap<Element, string>();
/** The `--aspect-ratio` of each child that has one. */
export const styledRatios = new WeakMap<Element, string>();

/** Shows a child through a slot. A child that has dissolved into its content gets a box, so that it can be sized. */
export function seat(child: Element, slot: HTMLSlotElement): void {
  slot.classList.toggle(BOXED, displays.get(child) === 'contents');
  slot.assign(child);
}

/**
 * Knows the `display` that the page's styles give each child, and notices when one is hidden or shown. A browser
 * computes styles only for children that are in a slot, so there are two here for those that have no other.
 */
export class ChildDisplays {
  readonly #probe = create('slot', { class: 'hidden-children' });
  readonly #hiddenSlot = create('slot', { class: 'hidden-children' });
  readonly #shelf = new Shelf();
  readonly elements = [this.#probe, this.#hiddenSlot, this.#shelf.element];
  readonly #onChange: () => void;
  #observer?: ResizeObserver;
  #hostStyle?: CSSStyleDeclaration;
  #hidden: Element[] = [];
  readonly #suspects = new Set<Element>();

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  connect(host: Element): void {
    this.#hostStyle = windowOf(host).getComputedStyle(host);
    this.#observer = new (windowOf(host).ResizeObserver)((entries) => {
      const flipped = entries.filter(
        ({ target, contentRect }) => this.isHidden(target) === contentRect.width > 0,
      );
      // Laying out inside the callback would resize what it observes, which browsers report as an error.
      if (flipped.length) requestAnimationFrame(() => this.#verify(flipped.map(({ target }) => target)));
    });
  }

  disconnect(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#hidden = [];
  }

  isHidden(element: Element): boolean {
    return displays.get(element) === 'none';
  }

  hasDissolved(element: Element): boolean {
    return displays.get(element) === 'contents';
  }

  /** Lets `work` ask for the styles of each of these children, and of what is in it. */
  whileSlotted(children: Element[], work: (child: Element) => void): void {
    if (!this.#observer) return children.forEach(work);
    // Styles are cheaper to compute where nothing is drawn, but WebKit does not compute them there a second time.
    this.#probe.hidden = !children.some((child) => displays.has(child));
    for (let start = 0; start < children.length; start += BATCH) {
      const batch = children.slice(start, start + BATCH);
      this.#probe.assign(...batch.filter((child) => !child.assignedSlot));
      batch.forEach(work);
    }
    this.#probe.assign();
  }

  /** Asks the browser anew. */
  read(element: Element): void {
    if (!this.#observer) return;
    const slot = element.assignedSlot;
    const wasBoxed = slot?.classList.contains(BOXED);
    if (wasBoxed) slot?.classList.remove(BOXED);
    const style = windowOf(element).getComputedStyle(element);
    const { display } = style;
    displays.set(element, display);
    this.#readRatio(element, style);
    if (display === 'contents') slot?.classList.add(BOXED);
  }

  /** Keeps these where a box of theirs would be noticed. `children` are those of them that can be slotted. */
  watchHidden(hidden: Element[], children: Element[]): void {
    if (!this.#observer) return;
    for (const element of this.#hidden) this.#observer.unobserve(element);
    this.#hidden = hidden.slice(0, WATCHED_HIDDEN);
    this.#hiddenSlot.assign(...children.slice(0, WATCHED_HIDDEN));
    for (const element of this.#hidden) this.#observer.observe(element);
  }

  /** Watches a child that has been given a place. It may have been hidden while it had none. */
  watchShown(element: Element): void {
    this.#observer?.observe(element);
    if (!this.#suspects.size) queueMicrotask(() => this.#verify([...this.#suspects]));
    this.#suspects.add(element);
  }

  /** A child has lost its place, or is not to have one. */
  unwatch(element: Element): void {
    if (this.#observer) this.#shelf.add(element);
    if (!this.isHidden(element)) this.#observer?.unobserve(element);
    this.#suspects.delete(element);
  }

  /** One that the child has only inherited from around the gallery is not meant for it. */
  #readRatio(element: Element, style: CSSStyleDeclaration): void {
    const ratio = style.getPropertyValue(RATIO);
    const isOwn = ratio && ratio !== this.#hostStyle?.getPropertyValue(RATIO);
    const own = isOwn ? ratio : (element as HTMLElement).style?.getPropertyValue(RATIO);
    if (own) styledRatios.set(element, own);
    else styledRatios.delete(element);
  }

  #verify(elements: Element[]): void {
    this.#suspects.clear();
    const isWrong = (element: Element): boolean => {
      const { display } = windowOf(element).getComputedStyle(element);
      return !!display && (display === 'none') !== this.isHidden(element);
    };
    if (this.#observer && elements.some(isWrong)) this.#onChange();
  }
}
