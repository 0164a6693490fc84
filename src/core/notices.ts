import type { Content } from '../content/content.js';
import { activeElementAround, create, setAttributes } from '../platform/dom.js';
import type { GalleryLabels } from '../types.js';
import type { Viewport } from '../viewport/viewport.js';

const NAMES = ['empty', 'loading', 'error', 'end'] as const;

/** Where each notice is shown, if it is: after the items, over the first of them, or wherever the view is. */
export type NoticePlaces = Partial<Record<(typeof NAMES)[number], 'foot' | 'head' | 'view'>>;

export interface NoticeParts {
  settings: { labels: GalleryLabels };
  content: Content;
  viewport: Viewport;
  focus: { moveTo(index: number): void };
  features: { notices?: NoticePlaces }[];
  retry(): void;
}

/** Writing the same text again would have it announced again. */
function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

const holdsFocus = (slot: HTMLSlotElement): boolean =>
  [slot, ...slot.assignedElements()].some((element) => element.contains(activeElementAround(element)));

/** The slots that say that a list is empty, loading, failing or complete, in a live region. */
export class Notices {
  readonly #slots = NAMES.map((name) => create('slot', { name, hidden: '' }, create('span')));
  readonly #retry = create('button', { type: 'button' });
  readonly element = create('div', { class: 'status', role: 'status' }, ...this.#slots);
  readonly #parts: NoticeParts;
  #shown: NoticePlaces = {};
  #labels?: GalleryLabels;
  #assigned?: Element[];

  constructor(parts: NoticeParts) {
    this.#parts = parts;
    this.#slots[NAMES.indexOf('error')].append(this.#retry);
    this.#retry.onclick = parts.retry;
  }

  get isOutdated(): boolean {
    const wanted = this.#wanted();
    return NAMES.some((name) => wanted[name] !== this.#shown[name]);
  }

  /** True if anything has changed. */
  show(): boolean {
    const { labels } = this.#parts.settings;
    this.#assign(this.#parts.content.children.slotted);
    if (!this.isOutdated && labels === this.#labels) return false;
    const wanted = this.#wanted();
    this.#rescueFocus(wanted);
    this.#shown = wanted;
    this.#labels = labels;
    setText(this.#retry, labels.retry);
    this.element.classList.toggle('following', wanted.error === 'view');
    NAMES.forEach((name, n) => {
      const slot = this.#slots[n];
      setAttributes(slot, { class: wanted[name], hidden: wanted[name] ? undefined : '' });
      setText(slot.children[0], labels[name]);
    });
    return true;
  }

  #wanted(): NoticePlaces {
    const { features, content } = this.#parts;
    const wanted: NoticePlaces = {};
    for (const { notices } of features) {
      for (const name of NAMES) wanted[name] ??= notices?.[name];
    }
    if (!content.count && !wanted.loading && !wanted.error) wanted.empty = 'foot';
    return wanted;
  }

  /** Takes the app's own content for the slots. */
  #assign(children: Element[]): void {
    if (children === this.#assigned) return;
    this.#assigned = children;
    for (const slot of this.#slots) slot.assign(...children.filter((child) => child.slot === slot.name));
  }

  /** A notice that goes while its button has focus hands that to the nearest tile. */
  #rescueFocus(wanted: NoticePlaces): void {
    const { viewport, focus } = this.#parts;
    const leaving = NAMES.find((name, n) => this.#shown[name] && !wanted[name] && holdsFocus(this.#slots[n]));
    if (!leaving) return;
    const { start, end } = viewport.visible;
    focus.moveTo(this.#shown[leaving] === 'foot' ? Math.max(end - 1, 0) : start);
  }
}
