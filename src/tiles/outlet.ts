import { render, type RootPart } from 'lit/html.js';
import { OWN_SLOT } from '../content/child-list.js';
import { create } from '../platform/dom.js';

/** Shows what the app draws. It stays in the light DOM, where the page's CSS reaches it. */
export class Outlet {
  readonly slot = create('slot');
  readonly content: Element;
  readonly #host?: Element;
  #part?: RootPart;

  /** Slots a child as it is, or without one, a new container for `draw`: so nothing is left from another item. */
  constructor(host: Element, child?: Element) {
    this.content = child ?? create('div', { slot: OWN_SLOT });
    if (!child) (this.#host = host).append(this.content);
    this.slot.assign(this.content);
  }

  draw(result: unknown): void {
    if (result instanceof Promise) {
      result.catch(() => undefined);
      throw new RangeError('the result is a promise; expected a template or a Node');
    }
    // A framework that owns the host's children may have swept the container away.
    if (!this.content.parentNode) this.#host?.append(this.content);
    this.#part = render(result, this.content as HTMLElement);
  }

  release(): void {
    this.slot.assign();
    this.#part?.setConnected(false);
    if (this.#host) this.content.remove();
  }
}
