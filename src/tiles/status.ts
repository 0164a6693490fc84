import { activeElementAround, create, setAttributes } from '../platform/dom.js';
import type { GalleryLabels } from '../types.js';

const NAMES = ['empty', 'loading', 'error', 'end'] as const;

/** Where each state is shown, if it is: after the items, over the first of them, or wherever the view is. */
export type Notices = Record<(typeof NAMES)[number], 'foot' | 'head' | 'view' | undefined>;

/** Writing the same text again would have it announced again. */
function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

const holdsFocus = (slot: HTMLSlotElement): boolean =>
  [slot, ...slot.assignedElements()].some((element) => element.contains(activeElementAround(element)));

/** The slots for the states of a feed, in a live region. */
export class Status {
  readonly #slots = NAMES.map((name) => create('slot', { name, hidden: '' }, create('span')));
  readonly #onFocusLost: (place: Notices['error']) => void;
  readonly #retry = create('button', { type: 'button' });
  readonly element = create('div', { class: 'status', role: 'status' }, ...this.#slots);
  #notices?: Notices;
  #labels?: GalleryLabels;

  constructor(retry: () => void, onFocusLost: (place: Notices['error']) => void) {
    this.#onFocusLost = onFocusLost;
    this.#slots[NAMES.indexOf('error')].append(this.#retry);
    this.#retry.onclick = retry;
  }

  /** Takes the app's own content for the slots. */
  assign(children: Element[]): void {
    for (const slot of this.#slots) {
      const own = children.filter((child) => child.slot === slot.name);
      if (own.length || slot.assignedNodes().length) slot.assign(...own);
    }
  }

  isOutdated(notices: Notices): boolean {
    return NAMES.some((name) => notices[name] !== this.#notices?.[name]);
  }

  /** True if anything has changed. */
  show(notices: Notices, labels: GalleryLabels): boolean {
    if (!this.isOutdated(notices) && labels === this.#labels) return false;
    const leaving = NAMES.find((name, n) => !notices[name] && holdsFocus(this.#slots[n]));
    if (leaving) this.#onFocusLost(this.#notices?.[leaving]);
    this.#notices = notices;
    this.#labels = labels;
    setText(this.#retry, labels.retry);
    this.element.classList.toggle('following', notices.error === 'view');
    NAMES.forEach((name, n) => {
      const slot = this.#slots[n];
      setAttributes(slot, { class: notices[name], hidden: notices[name] ? undefined : '' });
      setText(slot.children[0], labels[name]);
    });
    return true;
  }
}
