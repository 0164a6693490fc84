import { render, type RootPart } from 'lit/html.js';
import { OWN_SLOT } from '../content/markup.js';
import { create } from '../platform/dom.js';

/** Shows what the app draws. Its container stays in the light DOM, where the page's CSS reaches it. */
export class Outlet {
  readonly slot = create('slot');
  readonly container = create('div', { slot: OWN_SLOT });
  readonly #host: Element;
  #part?: RootPart;

  constructor(host: Element) {
    this.#host = host;
    host.append(this.container);
    this.slot.assign(this.container);
  }

  draw(result: unknown): void {
    if (result instanceof Promise) {
      result.catch(() => undefined);
      throw new RangeError('the result is a promise; expected a template or a Node');
    }
    // A framework that owns the host's children may have swept the container away.
    if (!this.container.parentNode) this.#host.append(this.container);
    this.#part = render(result, this.container);
  }

  release(): void {
    this.slot.assign();
    this.#part?.setConnected(false);
    this.container.remove();
  }
}
