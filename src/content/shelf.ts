import { create, firstMatch } from '../platform/dom.js';

/** Assigning a slot costs as much as it holds, so each holds few. */
const SLOT_SIZE = 64;

/**
 * Holds children that are not shown, if their pictures have `sizes="auto"`. When such a picture loses its box,
 * Chromium takes it to be as wide as the window and fetches its largest source; but not where content is skipped.
 */
export class Shelf {
  readonly element = create('div', { class: 'shelf' });
  readonly #waiting: Element[] = [];

  add(child: Element): void {
    if (!firstMatch(child, 'img[sizes^=auto]')) return;
    // By then, a child that was only changing slots has its new one.
    if (!this.#waiting.length) queueMicrotask(() => this.#store());
    this.#waiting.push(child);
  }

  #store(): void {
    const host = (this.element.getRootNode() as ShadowRoot).host;
    const homeless = this.#waiting
      .splice(0)
      .filter((child) => child.parentNode === host && !child.assignedSlot);
    if (!homeless.length) return;
    const last = this.element.lastChild as HTMLSlotElement | null;
    const held = last?.assignedElements() ?? [];
    if (last && held.length < SLOT_SIZE) last.assign(...held, ...homeless);
    else this.element.appendChild(create('slot')).assign(...homeless);
  }
}
