import { redescribeChild } from './child-fields.js';

/** Marks the light-DOM wrappers that the gallery makes for `renderItem` and `renderSection`. */
export const OWN_SLOT = 'flex-gallery-content';

const isOwn = (node: Node): boolean => (node as Element).slot === OWN_SLOT;

/** Follows the host's element children. */
export class ChildList {
  /** The children that are items. A change gives a new array. */
  items: Element[] = [];
  /** The children with a `slot` attribute. */
  slotted: Element[] = [];
  readonly #host: Element;
  readonly #observer: MutationObserver;
  #isStale = true;
  #redescribed: Element[] = [];

  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#observer = new MutationObserver((records) => this.#note(records) && onChange());
  }

  connect(): void {
    this.#observer.observe(this.#host, { childList: true, attributes: true, subtree: true });
    this.#redescribed = this.items.filter(redescribeChild);
    this.#isStale = true;
  }

  disconnect(): void {
    this.#observer.disconnect();
  }

  /** Brings the lists up to date, and gives the items whose markup has changed. */
  update(): Element[] {
    this.#note(this.#observer.takeRecords());
    if (this.#isStale) {
      this.#isStale = false;
      const children = [...this.#host.children].filter(
        (child) => !child.matches('script,style,template,[hidden]'),
      );
      this.items = children.filter((child) => !child.hasAttribute('slot'));
      this.slotted = children.filter((child) => child.slot);
    }
    return this.#redescribed.splice(0);
  }

  #note(records: MutationRecord[]): boolean {
    for (const { target, addedNodes, removedNodes, attributeName } of records) {
      if (target === this.#host) {
        this.#isStale ||= [...addedNodes, ...removedNodes].some((node) => !isOwn(node));
        continue;
      }
      let child: Element | null = target as Element;
      while (child && child.parentNode !== this.#host) child = child.parentElement;
      if (!child || isOwn(child)) continue;
      if (redescribeChild(child)) this.#redescribed.push(child);
      else if (child !== target || !/^(hidden|slot)$/.test(attributeName ?? '')) continue;
      this.#isStale = true;
    }
    return this.#isStale;
  }
}
