import { successorOf, type Edit } from '../content/edit.js';
import type { Range } from '../layout/types.js';
import { activeElementAround, listen } from '../platform/dom.js';
import type { Pool } from '../tiles/pool.js';
import type { Tile } from '../tiles/tile.js';

export interface FocusParts {
  pool: Pool;
  list: HTMLElement;
  content: { count: number };
  /** Brings an item into view and focuses it. */
  focusItem(index: number): void;
  requestFrame(): void;
}

/** Keeps the gallery one tab stop, and keeps real focus on an item through scrolls and edits. */
export class Focus {
  /** The item that the tab stop is on. */
  active = 0;
  readonly #parts: FocusParts;
  #stop?: Tile;
  /** Focus is to go to the active item as soon as it has a tile. */
  #isOwed = false;

  constructor(parts: FocusParts) {
    this.#parts = parts;
  }

  /** The item whose tile must not be recycled. */
  get held(): number | undefined {
    const focused = this.#parts.pool.focused;
    if (this.#isOwed) return this.active;
    for (const [index, tile] of focused ? this.#parts.pool.tiles : []) if (tile === focused) return index;
    return undefined;
  }

  connect(canvas: Element, signal: AbortSignal): void {
    const { list, content, requestFrame } = this.#parts;
    listen(
      canvas,
      'focusin',
      ({ target }) => (target === list && content.count ? this.enter() : requestFrame()),
      signal,
    );
  }

  /** Focuses the tile that Tab would reach. */
  enter(options?: FocusOptions): void {
    const stop = this.#stop;
    // The browser's own scroll to a focused element may come late, when the tile shows another item.
    if (stop && (stop.isInView || options?.preventScroll)) {
      stop.element.focus({ ...options, preventScroll: true });
    } else if (options?.preventScroll) this.moveTo(this.active);
    else this.#parts.focusItem(stop?.index ?? this.active);
    this.#parts.requestFrame();
  }

  moveTo(index: number): void {
    this.active = index;
    this.#isOwed = true;
  }

  /** Call before the tiles hear of the edit. If the focused item has gone, focus passes to its neighbour. */
  apply(edit: Edit): void {
    // An index that has only just been asked for counts in the new list already.
    if (this.#isOwed) return;
    const { held } = this;
    const index = held ?? this.active;
    if (held !== undefined && edit.indexOf(held) < 0) this.#isOwed = true;
    if (edit.indexOf(index) >= 0) this.active = edit.indexOf(index);
    else this.active = edit.isAnotherList ? 0 : successorOf(edit, index);
  }

  /** Call once the tiles are drawn. Without focus, the tab stop stays in view, so that Tab does not scroll. */
  finish(visible: Range, count: number): void {
    const { list, pool } = this.#parts;
    const { tiles } = pool;
    this.active = Math.max(Math.min(this.held ?? this.active, count - 1), 0);
    const isAway = this.held === undefined && (this.active < visible.start || this.active >= visible.end);
    const stop = tiles.get(isAway ? visible.start : this.active) ?? tiles.values().next().value;
    if (stop !== this.#stop) this.#stop?.setTabStop(false);
    if (stop && (stop !== this.#stop || stop.content)) stop.setTabStop(true);
    this.#stop = stop;
    // While there is no tile, the list holds focus for one.
    const target = stop?.element ?? list;
    if (this.#isOwed || activeElementAround(list) === list) target.focus({ preventScroll: true });
    this.#isOwed = false;
  }
}
