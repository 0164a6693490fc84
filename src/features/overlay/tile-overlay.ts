import { CANCELS, listen, setAttributes } from '../../platform/dom.js';
import type { Overlay } from '../../tiles/look.js';
import { Rendering, type RenderingHost } from '../../tiles/rendering.js';
import type { Tile } from '../../tiles/tile.js';

/** What the app draws over one item with `renderOverlay`. */
export class TileOverlay implements Overlay {
  readonly content: Element;
  readonly slot: HTMLSlotElement;
  readonly #tile: Tile;
  readonly #rendering: Rendering;
  /** Not the tile's signal: the overlay also ends when the app takes the callback away. */
  readonly #released = new AbortController();

  constructor(tile: Tile, host: RenderingHost) {
    this.#tile = tile;
    this.#rendering = new Rendering('renderOverlay', tile, host);
    this.content = this.#rendering.outlet.container;
    this.slot = this.#rendering.outlet.slot;
    setAttributes(this.content, { 'data-overlay': '' });
    setAttributes(this.slot, { part: 'overlay' });
    listen(this.slot, 'click', (event: MouseEvent) => this.#passToLink(event), undefined, CANCELS);
  }

  update(): void {
    this.#rendering.update(this.#released.signal);
    // What was drawn before the failure is out of date. The picture stays.
    this.slot.hidden = this.#rendering.hasFailed;
  }

  release(): void {
    this.#rendering.outlet.release();
    this.#released.abort();
  }

  /** The overlay lies beside the tile's link, since a link may hold no buttons. So a click on a badge is sent there. */
  #passToLink(event: MouseEvent): void {
    const link = this.#tile.fill?.link;
    if (!link || event.defaultPrevented || this.#tile.hasControlOn(event.composedPath())) return;
    event.stopPropagation();
    // An event has the fields that making one takes, the modifier keys among them.
    link.dispatchEvent(new MouseEvent('click', event));
  }
}
