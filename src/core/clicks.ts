import type { Content } from '../content/content.js';
import { isUsable, itemOf } from '../content/entry.js';
import { CANCELS, listen } from '../platform/dom.js';
import type { Painter } from '../tiles/painter.js';
import type { Tile } from '../tiles/tile.js';

/** Each gives true if the click is now the feature's. `tile` is the one that was clicked, if any. */
export interface ClickHooks {
  /** For a feature that gives the click a meaning of its own. */
  takeClick?(event: MouseEvent, tile?: Tile): boolean;
  /** For one that only has to wait and see, and may deliver it later. */
  delayClick?(event: MouseEvent, tile: Tile): boolean;
  /** For one that acts in place of the item's link, once the app has allowed it. With a key, nothing is `clicked`. */
  takeActivation?(event: MouseEvent | KeyboardEvent, tile: Tile, clicked?: Element): boolean;
}

export interface ClickParts {
  element: HTMLElement;
  content: Content;
  painter: Pick<Painter, 'tileOf'>;
  features: ClickHooks[];
}

/**
 * A click is the page's: it reaches the app's listeners, fires `item-activate` and follows its link. A feature that
 * takes one over does so wholly, before the app's listeners hear of it.
 */
export class Clicks {
  readonly #parts: ClickParts;
  /** Set while the gallery sends a click of its own, whose activation has been decided already. */
  #replay?: { isAllowed: boolean };

  constructor(parts: ClickParts) {
    this.#parts = parts;
  }

  connect(canvas: Element, signal: AbortSignal): void {
    listen(canvas, 'click', (event: MouseEvent) => this.#offer(event), signal, { ...CANCELS, capture: true });
    listen(
      canvas,
      'click',
      (event: MouseEvent) => this.#allows(event) || event.preventDefault(),
      signal,
      CANCELS,
    );
  }

  /** Enter on a tile is Enter on its link. */
  activate(tile: Tile, event: KeyboardEvent): void {
    const link = tile.fill?.link;
    if (this.#askApp(tile, event) && !this.#offerActivation(event, tile) && link) {
      this.#send(link, event, true);
    }
  }

  /** Does now what a click that was held back would have done. */
  deliver(tile: Tile, event: MouseEvent, target: Element): void {
    const isAllowed = this.#askApp(tile, event) && !this.#offerActivation(event, tile, target);
    this.#send(target.isConnected ? target : (tile.fill?.link ?? tile.element), event, isAllowed);
  }

  #offer(event: MouseEvent): void {
    const { painter, features } = this.#parts;
    if (this.#replay) return;
    const tile = painter.tileOf(event);
    const isTaken =
      features.some((feature) => feature.takeClick?.(event, tile)) ||
      features.some((feature) => tile && feature.delayClick?.(event, tile));
    if (!isTaken) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #allows(event: MouseEvent): boolean {
    if (this.#replay) return this.#replay.isAllowed;
    const tile = this.#parts.painter.tileOf(event);
    if (!tile) return true;
    if (!this.#askApp(tile, event)) return false;
    // A listener inside the tile has dealt with a click that is cancelled already.
    return event.defaultPrevented || !this.#offerActivation(event, tile, event.composedPath()[0] as Element);
  }

  /** True if a feature has taken it. The app's listener may have taken the tile away. */
  #offerActivation(event: MouseEvent | KeyboardEvent, tile: Tile, clicked?: Element): boolean {
    return (
      !!tile.fill && this.#parts.features.some((feature) => feature.takeActivation?.(event, tile, clicked))
    );
  }

  /** False if the app cancels the activation. */
  #askApp({ index }: Tile, originalEvent: MouseEvent | KeyboardEvent): boolean {
    const { element, content } = this.#parts;
    const entry = content.at(index);
    if (!isUsable(entry)) return false;
    const detail = { item: itemOf(entry), index, originalEvent };
    return element.dispatchEvent(
      new CustomEvent('item-activate', { detail, bubbles: true, cancelable: true }),
    );
  }

  /** The click keeps the modifier keys, which say where a link opens. */
  #send(target: EventTarget, cause: MouseEvent | KeyboardEvent, isAllowed: boolean): void {
    this.#replay = { isAllowed };
    // An event has the fields that making one takes.
    target.dispatchEvent(new MouseEvent('click', cause));
    this.#replay = undefined;
  }
}
