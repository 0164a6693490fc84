import { render, type RootPart } from 'lit/html.js';
import { closeContainer, openContainer } from '../content/containers.js';
import { checkDrawable } from '../content/drawable.js';
import { create } from '../platform/dom.js';

/** Shows what the app draws. Its container stays in the light DOM, where the page's CSS reaches it. */
export class Outlet {
  readonly slot = create('slot');
  readonly container: HTMLDivElement;
  readonly #host: Element;
  #part?: RootPart;

  constructor(host: Element) {
    this.#host = host;
    this.container = openContainer(host);
    this.slot.assign(this.container);
  }

  draw(result: unknown): void {
    checkDrawable(result);
    // `isVideo && badge` gives `false`, which Lit would write out.
    this.#part = render(result === false ? undefined : result, this.container);
  }

  release(): void {
    this.slot.assign();
    this.#part?.setConnected(false);
    closeContainer(this.#host, this.container);
  }
}
